package org.vitrine.viewer.context;

import static org.lwjgl.opengl.CGL.CGLChoosePixelFormat;
import static org.lwjgl.opengl.CGL.CGLCreateContext;
import static org.lwjgl.opengl.CGL.CGLDestroyContext;
import static org.lwjgl.opengl.CGL.CGLDestroyPixelFormat;
import static org.lwjgl.opengl.CGL.CGLSetCurrentContext;
import static org.lwjgl.opengl.CGL.kCGLNoError;
import static org.lwjgl.opengl.CGL.kCGLOGLPVersion_3_2_Core;
import static org.lwjgl.opengl.CGL.kCGLPFAAccelerated;
import static org.lwjgl.opengl.CGL.kCGLPFAAllowOfflineRenderers;
import static org.lwjgl.opengl.CGL.kCGLPFAOpenGLProfile;
import static org.lwjgl.opengl.CGL.kCGLPFARendererID;

import java.nio.IntBuffer;
import java.util.Optional;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.FunctionProvider;
import org.lwjgl.system.MemoryStack;

/** A context of macOS with no window, and so no Dock icon. It draws into framebuffer objects only. */
final class CglContext extends Context {
    /** Apple's software renderer: kCGLRendererGenericFloatID. */
    private static final int SOFTWARE_RENDERER = 0x20400;

    private final long context;

    /** Asks for the 3.2 core profile, which stands for the newest version that the renderer has. */
    CglContext(boolean software) {
        // CGL's own functions come from the OpenGL framework.
        loadFunctions();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            IntBuffer wanted = software
                    ? stack.ints(
                            kCGLPFAOpenGLProfile, kCGLOGLPVersion_3_2_Core, kCGLPFARendererID, SOFTWARE_RENDERER, 0)
                    : stack.ints(
                            kCGLPFAOpenGLProfile,
                            kCGLOGLPVersion_3_2_Core,
                            kCGLPFAAccelerated,
                            kCGLPFAAllowOfflineRenderers,
                            0);
            PointerBuffer format = stack.callocPointer(1);
            check(CGLChoosePixelFormat(wanted, format, stack.mallocInt(1)));
            if (format.get(0) == 0) {
                throw noDriver("CGL has no such renderer");
            }
            PointerBuffer made = stack.callocPointer(1);
            int error = CGLCreateContext(format.get(0), 0, made);
            CGLDestroyPixelFormat(format.get(0));
            check(error);
            context = made.get(0);
        }
    }

    private static void check(int error) {
        if (error != kCGLNoError) {
            throw noDriver("CGL error " + error);
        }
    }

    @Override
    public String system() {
        return "CGL";
    }

    @Override
    Optional<FunctionProvider> functions() {
        return Optional.empty();
    }

    @Override
    void attach() {
        check(CGLSetCurrentContext(context));
    }

    @Override
    void detach() {
        CGLSetCurrentContext(0);
    }

    @Override
    void destroy() {
        CGLDestroyContext(context);
    }
}
