package org.vitrine.viewer.context;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.FunctionProvider;
import org.lwjgl.system.Platform;
import org.vitrine.api.view.GraphicsUnavailableException;

/** An OpenGL 3.3 core context. Only the render thread uses one, and has at most one current. */
public abstract class Context implements AutoCloseable {
    /** A lock that every viewer in the JVM shares, as they share LWJGL's static state. */
    static final Object LWJGL_LOCK = Configuration.class;

    private static final ThreadLocal<@Nullable Context> CURRENT = new ThreadLocal<>();

    private @Nullable GLCapabilities capabilities;

    Context() {}

    /** Opens a context that shows nothing: through EGL where there is one, or else in a hidden window. */
    public static Context headless() {
        if (Platform.get() == Platform.WINDOWS || Platform.get() == Platform.MACOSX) {
            return Window.hidden();
        }
        try {
            return EglContext.open();
        } catch (GraphicsUnavailableException withoutEgl) {
            try {
                return Window.hidden();
            } catch (GraphicsUnavailableException withoutWindow) {
                throw withoutEgl;
            }
        }
    }

    public final void makeCurrent() {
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
    private void loadFunctions() {
        synchronized (LWJGL_LOCK) {
            Configuration.OPENGL_EXPLICIT_INIT.set(true);
            if (GL.getFunctionProvider() == null) {
                functions().ifPresentOrElse(GL::create, GL::create);
            }
        }
    }

    /** Returns where this context's functions come from, or nothing for the platform's OpenGL library. */
    abstract Optional<FunctionProvider> functions();

    abstract void attach();

    abstract void detach();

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
