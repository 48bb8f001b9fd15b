package org.vitrine.viewer.context;

import static org.lwjgl.egl.EGL15.EGL_CONTEXT_MAJOR_VERSION;
import static org.lwjgl.egl.EGL15.EGL_CONTEXT_MINOR_VERSION;
import static org.lwjgl.egl.EGL15.EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT;
import static org.lwjgl.egl.EGL15.EGL_CONTEXT_OPENGL_PROFILE_MASK;
import static org.lwjgl.egl.EGL15.EGL_EXTENSIONS;
import static org.lwjgl.egl.EGL15.EGL_NONE;
import static org.lwjgl.egl.EGL15.EGL_NO_CONTEXT;
import static org.lwjgl.egl.EGL15.EGL_NO_SURFACE;
import static org.lwjgl.egl.EGL15.EGL_OPENGL_API;
import static org.lwjgl.egl.EGL15.EGL_OPENGL_BIT;
import static org.lwjgl.egl.EGL15.EGL_PBUFFER_BIT;
import static org.lwjgl.egl.EGL15.EGL_RENDERABLE_TYPE;
import static org.lwjgl.egl.EGL15.EGL_SURFACE_TYPE;
import static org.lwjgl.egl.EGL15.eglBindAPI;
import static org.lwjgl.egl.EGL15.eglChooseConfig;
import static org.lwjgl.egl.EGL15.eglCreateContext;
import static org.lwjgl.egl.EGL15.eglDestroyContext;
import static org.lwjgl.egl.EGL15.eglGetError;
import static org.lwjgl.egl.EGL15.eglInitialize;
import static org.lwjgl.egl.EGL15.eglMakeCurrent;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.FunctionProvider;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.vitrine.api.view.GraphicsUnavailableException;
import org.vitrine.viewer.context.Devices.Device;
import org.vitrine.viewer.context.Devices.Kind;

/** A context with no window system behind it. It draws into framebuffer objects only. */
final class EglContext extends Context {
    private static final int PLATFORM_DEVICE = 0x313F;
    private static final int PLATFORM_SURFACELESS = 0x31DD;
    private static final int MOST_DEVICES = 16;

    private final long display;
    private final long context;

    private EglContext(long display, long context) {
        this.display = display;
        this.context = context;
    }

    /** Lists the cards first, which is how NVIDIA's servers offer EGL, then Mesa's own choice, then its software. */
    static List<Device> devices() {
        List<Device> devices = new ArrayList<>();
        devices.add(new Device(Kind.DEFAULT, () -> open(PLATFORM_SURFACELESS, 0)));
        try {
            devices.addAll(listedDevices(library()));
        } catch (GraphicsUnavailableException withoutEgl) {
            // Opening the default device meets the same failure, and explains it.
        }
        devices.sort(Comparator.comparing(Device::kind));
        return devices;
    }

    private static EglContext open(int platform, long device) {
        long getDisplay = library().getFunctionAddress("eglGetPlatformDisplayEXT");
        if (getDisplay == 0) {
            throw noDriver("EGL has no driver behind it");
        }
        // LWJGL's own binding refuses the null display that the surfaceless platform needs.
        long display = JNI.callPPP(platform, device, 0L, getDisplay);
        long context = display == 0 ? 0 : create(display);
        if (context == 0) {
            throw noDriver("EGL cannot make a context, error 0x" + Integer.toHexString(eglGetError()));
        }
        return new EglContext(display, context);
    }

    /** Loads libEGL, for as long as the process lasts. */
    static FunctionProvider library() {
        synchronized (LWJGL_LOCK) {
            try {
                Configuration.EGL_EXPLICIT_INIT.set(true);
                return loaded();
            } catch (LinkageError | IllegalStateException e) {
                throw noDriver("libEGL cannot be loaded: " + e.getMessage());
            }
        }
    }

    private static FunctionProvider loaded() {
        try {
            return EGL.getFunctionProvider();
        } catch (IllegalStateException notYet) {
            EGL.create();
            return EGL.getFunctionProvider();
        }
    }

    private static List<Device> listedDevices(FunctionProvider functions) {
        long list = functions.getFunctionAddress("eglQueryDevicesEXT");
        long describe = functions.getFunctionAddress("eglQueryDeviceStringEXT");
        List<Device> found = new ArrayList<>();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer devices = stack.mallocPointer(MOST_DEVICES);
            IntBuffer count = stack.callocInt(1);
            if (list != 0 && describe != 0) {
                JNI.callPPI(MOST_DEVICES, devices.address(), MemoryUtil.memAddress(count), list);
            }
            for (int i = 0; i < count.get(0); i++) {
                long device = devices.get(i);
                String extensions = MemoryUtil.memASCIISafe(JNI.callPP(device, EGL_EXTENSIONS, describe));
                if (extensions != null) {
                    Kind kind = extensions.contains("EGL_MESA_device_software") ? Kind.SOFTWARE : Kind.CARD;
                    found.add(new Device(kind, () -> open(PLATFORM_DEVICE, device)));
                }
            }
        }
        return found;
    }

    /** The display is never terminated: it belongs to the process, and another viewer may be using it. */
    private static long create(long display) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer config = stack.callocPointer(1);
            IntBuffer count = stack.callocInt(1);
            IntBuffer wanted =
                    stack.ints(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE);
            if (!eglInitialize(display, stack.mallocInt(1), stack.mallocInt(1))
                    || !eglBindAPI(EGL_OPENGL_API)
                    || !eglChooseConfig(display, wanted, config, count)
                    || count.get(0) == 0) {
                return 0;
            }
            return GlVersion.firstGranted(
                    GlVersion.ALL,
                    version -> eglCreateContext(
                            display,
                            config.get(0),
                            EGL_NO_CONTEXT,
                            stack.ints(
                                    EGL_CONTEXT_MAJOR_VERSION,
                                    version.major(),
                                    EGL_CONTEXT_MINOR_VERSION,
                                    version.minor(),
                                    EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                    EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                                    EGL_NONE)));
        }
    }

    @Override
    public String system() {
        return "EGL";
    }

    @Override
    Optional<FunctionProvider> functions() {
        return Optional.of(library());
    }

    @Override
    void attach() {
        if (!eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context)) {
            throw noDriver("EGL cannot use a context without a surface, error 0x" + Integer.toHexString(eglGetError()));
        }
    }

    @Override
    void detach() {
        eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    }

    @Override
    void destroy() {
        eglDestroyContext(display, context);
    }
}
