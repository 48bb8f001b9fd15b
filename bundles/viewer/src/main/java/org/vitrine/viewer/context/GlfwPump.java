package org.vitrine.viewer.context;

import static org.lwjgl.glfw.GLFW.GLFW_ANY_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
import static org.lwjgl.glfw.GLFW.glfwGetError;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwInitHint;
import static org.lwjgl.glfw.GLFW.glfwPostEmptyEvent;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWaitEvents;

import java.util.Objects;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.vitrine.api.view.GraphicsUnavailableException;
import org.vitrine.lwjgl.PlatformThread;

/** One window's lease on GLFW's event loop. */
final class GlfwPump implements PlatformThread.Pump {
    @Override
    public void start() {
        boolean unix = Platform.get() != Platform.WINDOWS && Platform.get() != Platform.MACOSX;
        if (unix && isUnset("DISPLAY") && isUnset("WAYLAND_DISPLAY")) {
            throw noDisplay("DISPLAY is not set");
        }
        try {
            // Probing for a Wayland that is not there makes its library complain on standard error.
            glfwInitHint(GLFW_PLATFORM, unix && isUnset("WAYLAND_DISPLAY") ? GLFW_PLATFORM_X11 : GLFW_ANY_PLATFORM);
            if (!glfwInit()) {
                throw noDisplay(lastError());
            }
        } catch (LinkageError | IllegalStateException e) {
            throw noDisplay(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public void await() {
        glfwWaitEvents();
    }

    @Override
    public void wake() {
        glfwPostEmptyEvent();
    }

    @Override
    public void stop() {
        glfwTerminate();
    }

    static String lastError() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer text = stack.callocPointer(1);
            glfwGetError(text);
            return Objects.requireNonNullElse(MemoryUtil.memUTF8Safe(text.get(0)), "no reason given");
        }
    }

    private static boolean isUnset(String variable) {
        String value = System.getenv(variable);
        return value == null || value.isEmpty();
    }

    private static GraphicsUnavailableException noDisplay(String cause) {
        return new GraphicsUnavailableException(
                "no display for a window (" + cause + "): use --output FILE.png to render without one");
    }
}
