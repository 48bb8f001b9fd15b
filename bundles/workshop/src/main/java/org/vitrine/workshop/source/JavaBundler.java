package org.vitrine.workshop.source;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Constants;
import aQute.bnd.osgi.EmbeddedResource;
import aQute.bnd.osgi.Jar;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.vitrine.deploy.workshop.SourceCompiler;

/** Compiles with the JDK's compiler, and has bnd write the manifest and the component descriptions. */
@Component
public final class JavaBundler implements SourceCompiler {
    private static final Pattern PACKAGE = Pattern.compile("(?m)(^|\\*/)\\s*package\\s+[^\\s;]+\\s*;");

    private final ClassPath classPath;

    @Activate
    public JavaBundler(BundleContext context) {
        classPath = new ClassPath(context);
    }

    @Override
    public byte[] compile(String fileName, String text, String symbolicName) throws IOException {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new IOException("needs a JDK to be compiled, but the Java in " + System.getProperty("java.home")
                    + " has no compiler; set JAVA_HOME to a JDK, or deploy a jar");
        }
        List<File> libraries = classPath.files();
        // A bundle's classes need a package. Put on the first line, it leaves the line numbers as they are.
        String source = PACKAGE.matcher(text).find() ? text : "package lone; " + text;
        return bundle(symbolicName, Javac.compile(fileName, source, libraries), libraries);
    }

    private static byte[] bundle(String symbolicName, Map<String, byte[]> classes, List<File> libraries)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        List<String> errors;
        try (Builder builder = new Builder()) {
            Jar jar = new Jar(symbolicName);
            builder.setJar(jar);
            classes.forEach((path, code) -> jar.putResource(path, new EmbeddedResource(code, 0)));
            builder.setClasspath(libraries.toArray(File[]::new));
            builder.setProperty(Constants.BUNDLE_SYMBOLICNAME, symbolicName);
            builder.setProperty(Constants.IMPORT_PACKAGE, "!org.jspecify.*, *");
            builder.setProperty(Constants.NOIMPORTJAVA, "true");
            jar.setManifest(builder.calcManifest());
            jar.write(bytes);
            errors = List.copyOf(builder.getErrors());
        } catch (Exception e) {
            throw new IOException("cannot be made a bundle: " + e, e);
        }
        if (!errors.isEmpty()) {
            throw new IOException("cannot be made a bundle: " + String.join("\n", errors));
        }
        return bytes.toByteArray();
    }
}
