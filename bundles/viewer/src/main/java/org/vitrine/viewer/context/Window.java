package org.vitrine.viewer.context;

import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MAJOR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MINOR;
import static org.lwjgl.glfw.GLFW.GLFW_DEPTH_BITS;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_CORE_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_FORWARD_COMPAT;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_COCOA;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_WAYLAND;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_WIN32;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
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
import static org.lwjgl.glfw.GLFW.glfwGetMonitors;
import static org.lwjgl.glfw.GLFW.glfwGetPlatform;
import static org.lwjgl.glfw.GLFW.glfwGetVideoMode;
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
import static org.lwjgl.glfw.GLFWNativeCocoa.glfwGetCocoaWindow;
import static org.lwjgl.glfw.GLFWNativeWin32.glfwGetWin32Window;
import static org.lwjgl.glfw.GLFWNativeX11.glfwGetX11Window;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFWVidMode;
import org.lwjgl.opengl.CGL;
import org.lwjgl.system.FunctionProvider;
import org.lwjgl.system.Platform;
import org.vitrine.api.Size;
import org.vitrine.api.input.InputEvent;
import org.vitrine.lwjgl.PlatformThread;
import org.vitrine.lwjgl.host.NativeView.Handle;
import org.vitrine.lwjgl.host.NativeView.WindowSystem;

/** A GLFW window with its context. GLFW is called on the platform thread, but for the context and the swap. */
public final class Window extends Context {
    /** Hears from the window, on the platform thread. Positions are in real pixels. */
    public interface Listener {
        void input(InputEvent event);

        /** Reports that the window was resized or uncovered. */
        void damaged();

        void closeRequested();
    }

    private static final boolean MACOS = Platform.get() == Platform.MACOSX;

    private final GlfwPump pump = new GlfwPump();
    private volatile long handle;
    private volatile Size size = new Size(1, 1);
    private volatile float density = 1;
    private volatile float pixelsPerUnit = 1;
    private volatile boolean quadBuffered;
    private volatile int platform;
    private volatile int refreshHertz;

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
            handle = createNewest(title, wanted);
            quadBuffered = handle != 0;
            glfwWindowHint(GLFW_STEREO, GLFW_FALSE);
        }
        if (handle == 0) {
            handle = createNewest(title, wanted);
        }
        if (handle == 0) {
            throw noDriver(GlfwPump.lastError());
        }
        platform = glfwGetPlatform();
        measure();
        if (listener != null) {
            refreshHertz = fastestScreen();
            listen(listener);
        }
    }

    private static long createNewest(String title, Size size) {
        return GlVersion.firstGranted(MACOS ? GlVersion.OF_MACOS : GlVersion.ALL, version -> {
            glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, version.major());
            glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, version.minor());
            return glfwCreateWindow(size.width(), size.height(), title, 0, 0);
        });
    }

    private static int fastestScreen() {
        int hertz = 0;
        PointerBuffer monitors = glfwGetMonitors();
        while (monitors != null && monitors.hasRemaining()) {
            GLFWVidMode mode = glfwGetVideoMode(monitors.get());
            hertz = Math.max(hertz, mode == null ? 0 : mode.refreshRate());
        }
        return hertz;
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
        if (FinderDocuments.OF_APPLICATION != null) {
            FinderDocuments.OF_APPLICATION.sendTo(files -> listener.input(new InputEvent.Drop(files)));
        }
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

    /** Returns the refresh rate of the fastest screen, or 0 if none tells it. */
    public int refreshHertz() {
        return refreshHertz;
    }

    public Optional<Handle> nativeHandle() {
        return switch (platform) {
            case GLFW_PLATFORM_WIN32 -> Optional.of(new Handle(WindowSystem.WINDOWS, glfwGetWin32Window(handle)));
            case GLFW_PLATFORM_COCOA -> Optional.of(new Handle(WindowSystem.COCOA, glfwGetCocoaWindow(handle)));
            case GLFW_PLATFORM_X11 -> Optional.of(new Handle(WindowSystem.X11, glfwGetX11Window(handle)));
            default -> Optional.empty();
        };
    }

    @Override
    public String system() {
        return switch (platform) {
            case GLFW_PLATFORM_WIN32 -> "Win32";
            case GLFW_PLATFORM_COCOA -> "Cocoa";
            case GLFW_PLATFORM_X11 -> "X11";
            default -> "Wayland";
        };
    }

    public void setTitle(String title) {
        onPlatformThread(() -> glfwSetWindowTitle(handle, title));
    }

    /** Resizes the window; the size is in the pixels of a screen of ordinary density. */
    public void resize(Size wanted) {
        onPlatformThread(() -> {
            float scale = density / pixelsPerUnit;
            glfwSetWindowSize(handle, Math.round(wanted.width() * scale), Math.round(wanted.height() * scale));
            measure();
        });
    }

    /** Shows what was drawn. Call it inside {@link #run}. */
    public void swap() {
        glfwSwapBuffers(handle);
    }

    /**
     * On Wayland the context is EGL's. Our own hold on that library also keeps GLFW from unloading it while the render
     * thread still has its destructors to run.
     */
    @Override
    Optional<FunctionProvider> functions() {
        return platform == GLFW_PLATFORM_WAYLAND ? Optional.of(EglContext.library()) : Optional.empty();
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
    void lock() {
        if (MACOS) {
            CGL.CGLLockContext(CGL.CGLGetCurrentContext());
        }
    }

    @Override
    void unlock() {
        if (MACOS) {
            CGL.CGLUnlockContext(CGL.CGLGetCurrentContext());
        }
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
