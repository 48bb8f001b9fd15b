package org.vitrine.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.StringJoiner;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;

/**
 * The bundles on the host's class path, whose packages the system bundle exports. An embedding program thus shares
 * the API's classes with every plugin, and native libraries load once however many frameworks a JVM starts.
 */
final class HostBundles {
    private static final List<String> ONE_CLASS_OF_EACH = List.of(
            "org/vitrine/api/view/Viewer.class", "org/vitrine/lwjgl/PlatformThread.class", "org/joml/Vector3f.class");
    private static final String NATIVES_FOLDER = "org.lwjgl.system.SharedLibraryExtractPath";

    private HostBundles() {}

    /** Returns their Export-Package clauses. */
    static String exports() throws IOException {
        StringJoiner exports = new StringJoiner(",");
        for (String member : ONE_CLASS_OF_EACH) {
            exports.add(withoutUses(exportsOfJarWith(member)));
        }
        return exports.toString();
    }

    /**
     * Gives LWJGL a folder of this process's own for its libraries. In the shared one, a process could load what
     * another is still writing. Windows locks such files itself, and would not let the folder be deleted.
     */
    static synchronized void prepareNatives(UserFolders folders) throws IOException {
        if (System.getProperty(NATIVES_FOLDER) == null && File.separatorChar == '/') {
            Scratch natives = Scratch.create(folders);
            System.setProperty(NATIVES_FOLDER, natives.path().toString());
            Runtime.getRuntime().addShutdownHook(new Thread(natives::delete, "vitrine-cleanup"));
        }
    }

    private static String exportsOfJarWith(String member) throws IOException {
        URL found = HostBundles.class.getResource("/" + member);
        if (found == null) {
            throw new IOException(member + " is not on the class path");
        }
        URL manifest = new URL(found, "../".repeat(member.split("/", -1).length - 1) + "META-INF/MANIFEST.MF");
        try (InputStream in = manifest.openStream()) {
            String exports = new Manifest(in).getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
            if (exports == null) {
                throw new IOException(manifest + " exports nothing: keep Vitrine's jars whole, not merged into one");
            }
            return exports;
        }
    }

    /** One class loader serves all these packages, so their constraints would only slow the resolver. */
    private static String withoutUses(String clauses) {
        return clauses.replaceAll(";uses:=\"[^\"]*\"", "");
    }
}
