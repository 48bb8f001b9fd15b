package org.vitrine.viewer.context;

import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWNativeX11;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.linux.X11;
import org.lwjgl.system.macosx.ObjCRuntime;
import org.lwjgl.system.windows.User32;

/** Asks the system whether Shift is held. During a drag from another program, a window has no keyboard events to go by. */
final class HeldShift {
    private static final int COCOA_SHIFT = 1 << 17;

    private HeldShift() {}

    /** Call it on the platform thread. Wayland tells only the window that has the keyboard. */
    static boolean now() {
        return switch (GLFW.glfwGetPlatform()) {
            case GLFW.GLFW_PLATFORM_WIN32 -> User32.GetAsyncKeyState(User32.VK_SHIFT) < 0;
            case GLFW.GLFW_PLATFORM_COCOA -> {
                long send = ObjCRuntime.getLibrary().getFunctionAddress("objc_msgSend");
                yield (JNI.invokePPP(
                                        ObjCRuntime.objc_getClass("NSEvent"),
                                        ObjCRuntime.sel_getUid("modifierFlags"),
                                        send)
                                & COCOA_SHIFT)
                        != 0;
            }
            case GLFW.GLFW_PLATFORM_X11 -> onX11();
            default -> false;
        };
    }

    private static boolean onX11() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            ByteBuffer keys = stack.calloc(32);
            JNI.invokePPI(
                    GLFWNativeX11.glfwGetX11Display(),
                    MemoryUtil.memAddress(keys),
                    X11.getLibrary().getFunctionAddress("XQueryKeymap"));
            BitSet held = BitSet.valueOf(keys);
            return IntStream.of(GLFW.GLFW_KEY_LEFT_SHIFT, GLFW.GLFW_KEY_RIGHT_SHIFT)
                    .map(GLFW::glfwGetKeyScancode)
                    .anyMatch(code -> code >= 0 && held.get(code));
        }
    }
}
