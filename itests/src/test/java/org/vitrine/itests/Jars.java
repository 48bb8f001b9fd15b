package org.vitrine.itests;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.FileResource;
import aQute.bnd.osgi.Jar;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;

/** Plugin jars: the examples, and ones that bnd builds here from {@link Fixtures}. */
final class Jars {
    static final Path HILLS = Checkout.ROOT.resolve("examples/format-heightmap/hills.pgm");

    private static final Path CLASSES = Checkout.ROOT.resolve("itests/target/test-classes");

    private Jars() {}

    static Path example(String name) {
        return Checkout.ROOT.resolve("examples/" + name + "/target/" + name + ".jar");
    }

    /** Returns a jar that holds only a manifest. */
    static byte[] empty(Map<String, String> headers) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        headers.forEach(manifest.getMainAttributes()::putValue);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new JarOutputStream(bytes, manifest).close();
        return bytes.toByteArray();
    }

    static byte[] of(String symbolicName, Class<?> component) throws Exception {
        return of(symbolicName, component, Map.of());
    }

    static byte[] of(String symbolicName, Class<?> component, Map<String, String> instructions) throws Exception {
        try (Builder builder = new Builder()) {
            Jar jar = new Jar(symbolicName);
            String file = component.getName().replace('.', '/') + ".class";
            jar.putResource(file, new FileResource(CLASSES.resolve(file)));
            builder.setJar(jar);
            builder.addClasspath(
                    Checkout.DISTRIBUTION.resolve("lib/org.vitrine.api.jar").toFile());
            builder.setProperty(Constants.BUNDLE_SYMBOLICNAME, symbolicName);
            instructions.forEach(builder::setProperty);
            jar.setManifest(builder.calcManifest());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            jar.write(bytes);
            return bytes.toByteArray();
        }
    }
}
