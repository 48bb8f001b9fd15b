package org.vitrine.viewer.context;

import static org.lwjgl.glfw.GLFW.GLFW_ANY_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_COCOA_CHDIR_RESOURCES;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_WAYLAND;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
import static org.lwjgl.glfw.GLFW.glfwGetError;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwInitHint;
import static org.lwjgl.glfw.GLFW.glfwPostEmptyEvent;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWaitEvents;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.vitrine.api.view.GraphicsUnavailableException;
import org.vitrine.lwjgl.PlatformThread;

/** One window's lease on GLFW's event loop. */
final class GlfwPump implements PlatformThread.Pump {
    private static final String CHOICE = "VITRINE_WINDOW_SYSTEM";

    @Override
    public void start() {
        boolean unix = Platform.get() != Platform.WINDOWS && Platform.get() != Platform.MACOSX;
        List<Integer> platforms = unix ? unixPlatforms(System.getenv()) : List.of(GLFW_ANY_PLATFORM);
        try {
            // In an application bundle, GLFW would change the working directory.
            glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE);
            if (FinderDocuments.OF_APPLICATION != null) {
                FinderDocuments.OF_APPLICATION.install();
            }
            for (int platform : platforms) {
                glfwInitHint(GLFW_PLATFORM, platform);
                if (glfwInit()) {
                    return;
                }
            }
            throw noDisplay(lastError());
        } catch (LinkageError | IllegalStateException e) {
            throw noDisplay(String.valueOf(e.getMessage()));
        }
    }

    /**
     * Returns the window systems to try. X11 comes first, as XWayland too: there a window gets its frame from the desktop,
     * and a dialog can stay in front of it. Probing for one that is not there would make its library complain.
     */
    static List<Integer> unixPlatforms(Map<String, String> environment) {
        String choice = environment.getOrDefault(CHOICE, "");
        if (!List.of("", "x11", "wayland").contains(choice)) {
            throw noDisplay(CHOICE + " must be x11 or wayland, not '" + choice + "'");
        }
        List<Integer> platforms = new ArrayList<>();
        if (!choice.equals("wayland")
                && !environment.getOrDefault("DISPLAY", "").isEmpty()) {
            platforms.add(GLFW_PLATFORM_X11);
        }
        if (!choice.equals("x11")
                && !environment.getOrDefault("WAYLAND_DISPLAY", "").isEmpty()) {
            platforms.add(GLFW_PLATFORM_WAYLAND);
        }
        if (platforms.isEmpty()) {
            throw noDisplay((choice.equals("wayland") ? "WAYLAND_DISPLAY" : "DISPLAY") + " is not set");
        }
        return platforms;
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

    private static GraphicsUnavailableException noDisplay(String cause) {
        return new GraphicsUnavailableException(
                "no display for a window (" + cause + "): use --output FILE.png to render without one");
    }
}
