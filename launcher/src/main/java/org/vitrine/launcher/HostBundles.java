package org.vitrine.launcher;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.StringJoiner;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.lwjgl.Version;
import org.osgi.framework.Constants;
import org.vitrine.api.view.Viewer;
import org.vitrine.lwjgl.PlatformThread;
import org.vitrine.lwjgl.host.UserFolders;

/**
 * The bundles on the host's class path, whose packages the system bundle exports. An embedding program thus shares
 * the API's classes with every plugin, and native libraries load once however many frameworks a JVM starts.
 */
final class HostBundles {
    private static final List<Class<?>> ONE_CLASS_OF_EACH =
            List.of(Viewer.class, PlatformThread.class, Vector3fc.class);
    private static final String NATIVES_FOLDER = "org.lwjgl.system.SharedLibraryExtractPath";

    private HostBundles() {}

    /** Returns their Export-Package clauses. */
    static String exports() throws IOException {
        refuseOtherLwjgl();
        StringJoiner exports = new StringJoiner(",");
        for (Class<?> member : ONE_CLASS_OF_EACH) {
            exports.add(withoutUses(exportsOfJarWith(member)));
        }
        return exports.toString();
    }

    /**
     * Gives LWJGL a folder of this process's own for its libraries. In the shared one, a process could load what
     * another is still writing.
     */
    static synchronized void prepareNatives(UserFolders folders) throws IOException {
        if (System.getProperty(NATIVES_FOLDER) == null) {
            Scratch natives = Scratch.create(folders);
            System.setProperty(NATIVES_FOLDER, natives.path().toString());
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(
                            File.separatorChar == '/'
                                    ? natives::delete
                                    : new LoadedLibraries(natives.path())::deleteAbandoned,
                            "vitrine-cleanup"));
        }
    }

    /** Classes of two releases of LWJGL, or its classes with another release's native libraries, fail obscurely. */
    private static void refuseOtherLwjgl() throws IOException {
        File ours = RunSet.placeOf(PlatformThread.class);
        File found = RunSet.placeOf(Version.class);
        if (!found.equals(ours)) {
            throw new IOException(found + " holds another LWJGL, which hides Vitrine's; leave it out, or put "
                    + ours.getName() + " before it on the class path");
        }
    }

    private static String exportsOfJarWith(Class<?> member) throws IOException {
        File jar = RunSet.placeOf(member);
        Manifest manifest = manifestOf(jar);
        String exports = manifest == null ? null : manifest.getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
        if (exports == null) {
            throw new IOException(jar + " exports nothing: keep Vitrine's jars whole, not merged into one");
        }
        return exports;
    }

    private static @Nullable Manifest manifestOf(File jar) throws IOException {
        if (jar.isDirectory()) {
            try (InputStream in = new FileInputStream(new File(jar, JarFile.MANIFEST_NAME))) {
                return new Manifest(in);
            }
        }
        try (JarFile open = new JarFile(jar, false)) {
            return open.getManifest();
        }
    }

    /** One class loader serves all these packages, so their constraints would only slow the resolver. */
    private static String withoutUses(String clauses) {
        return clauses.replaceAll(";uses:=\"[^\"]*\"", "");
    }
}
