package org.vitrine.workshop.source;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.joml.Vector3fc;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.vitrine.api.view.Viewer;

/** Finds the jars that a plugin may be compiled against: the API, the annotations, and every bundle with exports. */
final class ClassPath {
    /** These reach the bundles through the framework's own exports. */
    private static final List<Class<?>> OF_THE_HOST = List.of(Viewer.class, Vector3fc.class, Bundle.class);

    private final BundleContext context;

    ClassPath(BundleContext context) {
        this.context = context;
    }

    synchronized List<File> files() throws IOException {
        Set<File> files = new LinkedHashSet<>();
        for (Class<?> member : OF_THE_HOST) {
            CodeSource source = member.getProtectionDomain().getCodeSource();
            if (source != null) {
                file(source.getLocation().toString()).ifPresent(files::add);
            }
        }
        for (URL jar : Collections.list(context.getBundle().findEntries("annotations", "*.jar", false))) {
            File copy = context.getDataFile(new File(jar.getPath()).getName());
            if (!copy.exists()) {
                try (InputStream in = jar.openStream()) {
                    Files.copy(in, copy.toPath());
                }
            }
            files.add(copy);
        }
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getHeaders("").get(Constants.EXPORT_PACKAGE) != null) {
                file(bundle.getLocation())
                        .filter(file -> file.getName().endsWith(".jar"))
                        .ifPresent(files::add);
            }
        }
        return List.copyOf(files);
    }

    private static Optional<File> file(String location) {
        try {
            URI uri = new URI(location.replaceFirst("^reference:", "").replaceFirst("#\\d+$", ""));
            return "file".equals(uri.getScheme())
                    ? Optional.of(Path.of(uri).toFile()).filter(File::exists)
                    : Optional.empty();
        } catch (URISyntaxException | IllegalArgumentException noFile) {
            return Optional.empty();
        }
    }
}
