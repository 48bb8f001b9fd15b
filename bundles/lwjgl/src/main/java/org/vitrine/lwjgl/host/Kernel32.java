package org.vitrine.lwjgl.host;

import java.nio.IntBuffer;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.SharedLibrary;

/** What Windows knows about the process, and Java does not pass on. Loading this class fails on other systems. */
public final class Kernel32 {
    private static final SharedLibrary LIBRARY = APIUtil.apiCreateLibrary("kernel32");
    private static final int STD_ERROR_HANDLE = -12;
    private static final int ENABLE_VIRTUAL_TERMINAL_PROCESSING = 4;

    private Kernel32() {}

    /** Returns the process's whole command line, with every character that was typed. */
    public static String commandLine() {
        return MemoryUtil.memUTF16(JNI.callP(function("GetCommandLineW")));
    }

    /** Lets the console behind standard error obey escape sequences. Returns false if it is too old, or no console. */
    static boolean enableEscapesOnStandardError() {
        long handle = JNI.callP(STD_ERROR_HANDLE, function("GetStdHandle"));
        try (MemoryStack stack = MemoryStack.stackPush()) {
            IntBuffer mode = stack.callocInt(1);
            return JNI.callPPI(handle, MemoryUtil.memAddress(mode), function("GetConsoleMode")) != 0
                    && JNI.callPI(handle, mode.get(0) | ENABLE_VIRTUAL_TERMINAL_PROCESSING, function("SetConsoleMode"))
                            != 0;
        }
    }

    private static long function(String name) {
        return APIUtil.apiGetFunctionAddress(LIBRARY, name);
    }
}
