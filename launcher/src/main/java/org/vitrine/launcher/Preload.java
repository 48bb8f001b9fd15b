package org.vitrine.launcher;

import java.io.IOException;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.vitrine.api.view.Viewer;
import org.vitrine.lwjgl.host.UserFolders;
import org.xml.sax.SAXException;

/** Does on a second core, while Felix starts, what Declarative Services and the viewer would otherwise wait for. */
final class Preload {
    /** LWJGL's native library, and the classes that take longest to verify. None of them touches the driver. */
    private static final List<String> FOR_DRAWING = List.of(
            "org.lwjgl.system.MemoryUtil",
            "org.lwjgl.system.MemoryStack",
            "org.lwjgl.system.JNI",
            "org.joml.Math",
            "org.joml.Vector3f",
            "org.joml.Vector3d",
            "org.joml.Vector4f",
            "org.joml.Quaternionf",
            "org.joml.Matrix3f",
            "org.joml.Matrix4f",
            "org.joml.Matrix4d",
            "org.lwjgl.opengl.GL",
            "org.vitrine.api.view.ViewOptions");

    private Preload() {}

    static void start(boolean drawing) {
        // The viewer chooses where OpenGL's functions come from.
        System.setProperty("org.lwjgl.opengl.explicitInit", "true");
        aside(() -> run(drawing));
    }

    /** Has the viewer load the driver and its own classes, through a view that is thrown away. */
    static void driver(Viewer viewer) {
        aside(() -> {
            try {
                viewer.openHeadless().close();
            } catch (RuntimeException e) {
                // The real view meets the same failure, and explains it.
            }
        });
    }

    private static void aside(Runnable work) {
        Thread thread = new Thread(work, "vitrine-preload");
        thread.setDaemon(true);
        thread.start();
    }

    private static void run(boolean drawing) {
        try {
            SAXParserFactory.newInstance().newSAXParser();

            if (drawing) {
                HostBundles.prepareNatives(UserFolders.ofThisUser());
                for (String name : FOR_DRAWING) {
                    Class.forName(name);
                }
            }
        } catch (IOException | ParserConfigurationException | SAXException | ClassNotFoundException | LinkageError e) {
            // Whoever needs the thing meets the same failure, and can explain it.
        }
    }
}
