package org.vitrine.viewer.context;

import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MAJOR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MINOR;
import static org.lwjgl.glfw.GLFW.GLFW_DEPTH_BITS;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_CORE_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_FORWARD_COMPAT;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_SCALE_TO_MONITOR;
import static org.lwjgl.glfw.GLFW.GLFW_STENCIL_BITS;
import static org.lwjgl.glfw.GLFW.GLFW_STEREO;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.GLFW_VISIBLE;
import static org.lwjgl.glfw.GLFW.GLFW_WAYLAND_APP_ID;
import static org.lwjgl.glfw.GLFW.GLFW_X11_CLASS_NAME;
import static org.lwjgl.glfw.GLFW.GLFW_X11_INSTANCE_NAME;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwDefaultWindowHints;
import static org.lwjgl.glfw.GLFW.glfwDestroyWindow;
import static org.lwjgl.glfw.GLFW.glfwGetFramebufferSize;
import static org.lwjgl.glfw.GLFW.glfwGetWindowContentScale;
import static org.lwjgl.glfw.GLFW.glfwGetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwSetFramebufferSizeCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowCloseCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowContentScaleCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowRefreshCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwSetWindowTitle;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwSwapInterval;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;
import static org.lwjgl.glfw.GLFW.glfwWindowHintString;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.system.FunctionProvider;
import org.vitrine.api.Size;
import org.vitrine.api.input.InputEvent;
import org.vitrine.lwjgl.PlatformThread;

/** A GLFW window with its context. GLFW is called on the platform thread, but for the context and the swap. */
public final class Window extends Context {
    /** Hears from the window, on the platform thread. Positions are in real pixels. */
    public interface Listener {
        void input(InputEvent event);

        /** Reports that the window was resized or uncovered. */
        void damaged();

        void closeRequested();
    }

    private final GlfwPump pump = new GlfwPump();
    private volatile long handle;
    private volatile Size size = new Size(1, 1);
    private volatile float density = 1;
    private volatile float pixelsPerUnit = 1;
    private volatile boolean quadBuffered;

    private Window(String title, Size wanted, boolean stereo, @Nullable Listener listener) {
        PlatformThread.acquire(pump);
        try {
            PlatformThread.run(() -> create(title, wanted, stereo, listener));
        } catch (RuntimeException e) {
            PlatformThread.release(pump);
            throw e;
        }
    }

    /** Opens a window, with hardware stereo buffers if they are wanted and the driver has them. */
    public static Window open(String title, Size size, boolean stereo, Listener listener) {
        return new Window(title, size, stereo, listener);
    }

    static Window hidden() {
        return new Window("", new Size(1, 1), false, null);
    }

    private void create(String title, Size wanted, boolean stereo, @Nullable Listener listener) {
        glfwDefaultWindowHints();
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
        glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
        glfwWindowHint(GLFW_VISIBLE, listener == null ? GLFW_FALSE : GLFW_TRUE);
        glfwWindowHint(GLFW_DEPTH_BITS, 0);
        glfwWindowHint(GLFW_STENCIL_BITS, 0);
        glfwWindowHintString(GLFW_X11_CLASS_NAME, "Vitrine");
        glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "vitrine");
        glfwWindowHintString(GLFW_WAYLAND_APP_ID, "vitrine");
        if (stereo) {
            glfwWindowHint(GLFW_STEREO, GLFW_TRUE);
            handle = glfwCreateWindow(wanted.width(), wanted.height(), title, 0, 0);
            quadBuffered = handle != 0;
            glfwWindowHint(GLFW_STEREO, GLFW_FALSE);
        }
        if (handle == 0) {
            handle = glfwCreateWindow(wanted.width(), wanted.height(), title, 0, 0);
        }
        if (handle == 0) {
            throw noDriver(GlfwPump.lastError());
        }
        measure();
        if (listener != null) {
            listen(listener);
        }
    }

    private void listen(Listener listener) {
        Runnable damaged = () -> {
            measure();
            listener.damaged();
        };
        glfwSetFramebufferSizeCallback(handle, (window, width, height) -> damaged.run());
        glfwSetWindowContentScaleCallback(handle, (window, x, y) -> damaged.run());
        glfwSetWindowRefreshCallback(handle, window -> damaged.run());
        glfwSetWindowCloseCallback(handle, window -> listener.closeRequested());
        new WindowInput(handle, () -> pixelsPerUnit, listener::input).install();
    }

    private void measure() {
        int[] width = {0};
        int[] height = {0};
        float[] scale = {1};
        glfwGetFramebufferSize(handle, width, height);
        size = new Size(Math.max(1, width[0]), Math.max(1, height[0]));
        glfwGetWindowSize(handle, width, height);
        pixelsPerUnit = (float) size.width() / Math.max(1, width[0]);
        glfwGetWindowContentScale(handle, scale, new float[1]);
        density = scale[0] > 0 ? scale[0] : 1;
    }

    /** Returns the size in real pixels. */
    public Size size() {
        return size;
    }

    public float density() {
        return density;
    }

    public boolean isQuadBuffered() {
        return quadBuffered;
    }

    public void setTitle(String title) {
        PlatformThread.run(() -> glfwSetWindowTitle(handle, title));
    }

    /** Resizes the window; the size is in the pixels of a screen of ordinary density. */
    public void resize(Size wanted) {
        PlatformThread.run(() -> {
            float scale = density / pixelsPerUnit;
            glfwSetWindowSize(handle, Math.round(wanted.width() * scale), Math.round(wanted.height() * scale));
            measure();
        });
    }

    public void swap() {
        glfwSwapBuffers(handle);
    }

    @Override
    Optional<FunctionProvider> functions() {
        return Optional.empty();
    }

    @Override
    void attach() {
        glfwMakeContextCurrent(handle);
        glfwSwapInterval(1);
    }

    @Override
    void detach() {
        glfwMakeContextCurrent(0);
    }

    @Override
    void destroy() {
        PlatformThread.run(() -> {
            Callbacks.glfwFreeCallbacks(handle);
            glfwDestroyWindow(handle);
        });
        PlatformThread.release(pump);
    }
}
