package org.vitrine.itests.host;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** Runs a distribution's bundles in whichever framework is on the class path, as the embedding guide describes. */
public final class FrameworkHost {
    private FrameworkHost() {}

    public static void main(String[] args) throws Exception {
        Framework framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, "storage"));
        framework.start();
        try {
            draw(framework.getBundleContext(), args);
        } finally {
            framework.stop();
            framework.waitForStop(0);
        }
    }

    private static void draw(BundleContext context, String[] args) throws Exception {

        List<File> jars = new ArrayList<>(
                List.of(new File(args[0], "bundles").listFiles((folder, name) -> name.endsWith(".jar"))));
        Stream.of("joml", "org.vitrine.api", "org.vitrine.lwjgl")
                .forEach(name -> jars.add(new File(args[0], "lib/" + name + ".jar")));
        List<Bundle> bundles = new ArrayList<>();
        for (File jar : jars) {
            if (!jar.getName().matches(".*(vitrine\\.(cli|shell|workshop)|gogo).*")) {
                bundles.add(context.installBundle("reference:" + jar.toURI()));
            }
        }
        for (Bundle bundle : bundles) {
            bundle.start();
        }
        // The API's classes belong to their bundle, so a host outside the framework must reflect.
        ServiceReference<?> reference = context.getAllServiceReferences("org.vitrine.api.view.Viewer", null)[0];
        Bundle viewer = reference.getBundle();
        Object view = viewer.loadClass("org.vitrine.api.view.Viewer")
                .getMethod("openHeadless")
                .invoke(context.getService(reference));
        Class<?> type = viewer.loadClass("org.vitrine.api.view.View");
        type.getMethod("open", String.class).invoke(view, args[1]);
        type.getMethod("snapshot", Path.class).invoke(view, Path.of("a.png"));
        type.getMethod("close").invoke(view);
    }
}
