package org.vitrine.viewer.context;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.FunctionProvider;
import org.lwjgl.system.Platform;
import org.vitrine.api.view.GraphicsUnavailableException;
import org.vitrine.lwjgl.PlatformThread;

/** A core context of OpenGL 3.3 or later. Only the render thread uses one, and has at most one current. */
public abstract class Context implements AutoCloseable {
    /** A lock that every viewer in the JVM shares, as they share LWJGL's static state. */
    static final Object LWJGL_LOCK = Configuration.class;

    private static final ThreadLocal<@Nullable Context> CURRENT = new ThreadLocal<>();

    private @Nullable GLCapabilities capabilities;
    private boolean locked;

    Context() {}

    /** Returns how the context was made, such as "EGL" or "Wayland". */
    public abstract String system();

    /**
     * Runs OpenGL calls with the context current and locked. macOS updates a context from its main thread whenever the
     * window moves, and crashes if another thread is drawing meanwhile.
     */
    public final <T> T call(Supplier<T> work) {
        makeCurrent();
        if (locked) {
            return work.get();
        }
        setLocked(true);
        try {
            return work.get();
        } finally {
            setLocked(false);
        }
    }

    public final void run(Runnable work) {
        call(() -> {
            work.run();
            return work;
        });
    }

    /** Runs a task on the platform thread and waits, without this thread's lock, for which that one may be waiting. */
    static void onPlatformThread(Runnable task) {
        Context current = CURRENT.get();
        if (current == null || !current.locked) {
            PlatformThread.run(task);
            return;
        }
        current.setLocked(false);
        try {
            PlatformThread.run(task);
        } finally {
            current.setLocked(true);
        }
    }

    private void setLocked(boolean wanted) {
        locked = wanted;
        if (wanted) {
            lock();
        } else {
            unlock();
        }
    }

    private void makeCurrent() {
        Context current = CURRENT.get();
        if (current == this) {
            return;
        }
        if (current != null) {
            // EGL and GLX each refuse a thread that the other holds.
            current.detach();
        }
        attach();
        CURRENT.set(this);
        bindFunctions();
    }

    /** Points LWJGL at the functions of this context, which has just become current. */
    void bindFunctions() {
        if (capabilities == null) {
            loadFunctions();
            capabilities = GL.createCapabilities();
        }
        GL.setCapabilities(capabilities);
    }

    @Override
    public final void close() {
        if (CURRENT.get() == this) {
            detach();
            if (capabilities != null) {
                GL.setCapabilities(null);
            }
            CURRENT.remove();
        }
        destroy();
    }

    /** LWJGL has one source of functions for the JVM. Under libglvnd, EGL's and GLX's serve each other's contexts. */
    final void loadFunctions() {
        synchronized (LWJGL_LOCK) {
            Configuration.OPENGL_EXPLICIT_INIT.set(true);
            Optional<FunctionProvider> functions = functions();
            if (GL.getFunctionProvider() == null) {
                functions.ifPresentOrElse(GL::create, GL::create);
            }
        }
    }

    /** Returns where this context's functions come from, or nothing for the platform's OpenGL library. */
    abstract Optional<FunctionProvider> functions();

    abstract void attach();

    abstract void detach();

    /** Keeps the window system from changing the context, where it would. The context is current. */
    void lock() {}

    void unlock() {}

    abstract void destroy();

    static GraphicsUnavailableException noDriver(String cause) {
        String advice = switch (Platform.get()) {
            case WINDOWS -> "Install your graphics card's driver, or put Mesa's opengl32.dll beside java.exe.";
            case MACOSX -> "Run Vitrine in a desktop login.";
            default ->
                "Install Mesa: 'apt install libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri' on Debian and Ubuntu,"
                        + " 'dnf install mesa-libEGL mesa-libGL mesa-dri-drivers' on Fedora.";
        };
        return new GraphicsUnavailableException("no usable OpenGL 3.3 driver (" + cause + "). " + advice);
    }
}
