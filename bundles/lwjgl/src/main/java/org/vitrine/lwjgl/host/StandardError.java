package org.vitrine.lwjgl.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;

/** Where standard error leads. Java can tell only whether input and output are a terminal. */
public final class StandardError {
    private static final int DESCRIPTOR = 2;

    private StandardError() {}

    /** Tells whether it is a terminal that obeys escape sequences. On Windows, asking makes the console obey them. */
    public static boolean takesEscapes() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        String system = System.getProperty("os.name");
        try {
            if (system.startsWith("Windows")) {
                return Kernel32.enableEscapesOnStandardError();
            } else if (system.startsWith("Mac")) {
                return JNI.invokeI(
                                DESCRIPTOR,
                                APIUtil.apiGetFunctionAddress(
                                        APIUtil.apiCreateLibrary("/usr/lib/libSystem.B.dylib"), "isatty"))
                        == 1;
            }
            // Linux says so with no native library to load.
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + DESCRIPTOR))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | LinkageError unknown) {
            return false;
        }
    }
}
