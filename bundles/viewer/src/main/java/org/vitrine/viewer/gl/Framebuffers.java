package org.vitrine.viewer.gl;

import static org.lwjgl.opengl.GL43C.GL_ANY_SAMPLES_PASSED;
import static org.lwjgl.opengl.GL43C.GL_BACK;
import static org.lwjgl.opengl.GL43C.GL_BACK_LEFT;
import static org.lwjgl.opengl.GL43C.GL_BACK_RIGHT;
import static org.lwjgl.opengl.GL43C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL43C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL43C.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL43C.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL43C.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL43C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL43C.GL_FRAMEBUFFER_COMPLETE;
import static org.lwjgl.opengl.GL43C.GL_LINEAR;
import static org.lwjgl.opengl.GL43C.GL_MAX_SAMPLES;
import static org.lwjgl.opengl.GL43C.GL_NEAREST;
import static org.lwjgl.opengl.GL43C.GL_NONE;
import static org.lwjgl.opengl.GL43C.GL_QUERY_RESULT;
import static org.lwjgl.opengl.GL43C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL43C.GL_RGBA;
import static org.lwjgl.opengl.GL43C.GL_STENCIL_BUFFER_BIT;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL43C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL43C.glBeginQuery;
import static org.lwjgl.opengl.GL43C.glBindFramebuffer;
import static org.lwjgl.opengl.GL43C.glBlitFramebuffer;
import static org.lwjgl.opengl.GL43C.glCheckFramebufferStatus;
import static org.lwjgl.opengl.GL43C.glClear;
import static org.lwjgl.opengl.GL43C.glClearColor;
import static org.lwjgl.opengl.GL43C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL43C.glDeleteQueries;
import static org.lwjgl.opengl.GL43C.glDrawBuffer;
import static org.lwjgl.opengl.GL43C.glEndQuery;
import static org.lwjgl.opengl.GL43C.glFinish;
import static org.lwjgl.opengl.GL43C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL43C.glFramebufferTextureLayer;
import static org.lwjgl.opengl.GL43C.glGenFramebuffers;
import static org.lwjgl.opengl.GL43C.glGenQueries;
import static org.lwjgl.opengl.GL43C.glGetInteger;
import static org.lwjgl.opengl.GL43C.glGetQueryObjecti;
import static org.lwjgl.opengl.GL43C.glReadBuffer;
import static org.lwjgl.opengl.GL43C.glReadPixels;
import static org.lwjgl.opengl.GL43C.glViewport;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;
import org.vitrine.api.Color;
import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.material.Texture;

/** Binds, clears, copies and reads the places that are drawn into. Rectangles count from the bottom left. */
public final class Framebuffers {

    /** The window's buffers. */
    public enum Screen {
        BOTH_EYES,
        LEFT_EYE,
        RIGHT_EYE
    }

    private final Gpu gpu;

    /** Whether depth buffers have stencil bits. They double the memory, so they come only when something uses them. */
    private boolean stencil;

    private final Map<List<Object>, Target> targets = new HashMap<>();
    private final int forTextures = glGenFramebuffers();
    private final int maxSamples = glGetInteger(GL_MAX_SAMPLES);

    Framebuffers(Gpu gpu) {
        this.gpu = gpu;
        gpu.counters().objects++;
    }

    /** Returns a target, which is kept for as long as each frame asks for it. */
    public Target target(Size size, int samples, boolean depth) {
        int granted = Math.min(samples, maxSamples);
        Target target = targets.computeIfAbsent(
                List.of(size, granted, depth, stencil),
                key -> new Target(gpu.counters(), size, granted, depth, stencil));
        target.used = true;
        return target;
    }

    public void bind(Target target) {
        glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer);
    }

    /** Draws into one level and layer of a texture. */
    public void bind(@Nullable Texture color, int level, int layer, @Nullable Texture depth) {
        glBindFramebuffer(GL_FRAMEBUFFER, forTextures);
        attach(GL_COLOR_ATTACHMENT0, color, level, layer);
        if (depth != null && stencil) {
            gpu.texture(depth).addStencil(depth);
        }
        attach(stencil ? GL_DEPTH_STENCIL_ATTACHMENT : GL_DEPTH_ATTACHMENT, depth, 0, color == null ? layer : 0);
        glDrawBuffer(color == null ? GL_NONE : GL_COLOR_ATTACHMENT0);
        glReadBuffer(color == null ? GL_NONE : GL_COLOR_ATTACHMENT0);
        if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
            throw new IllegalArgumentException("this driver cannot draw into " + (color == null ? depth : color));
        }
    }

    private void attach(int point, @Nullable Texture texture, int level, int layer) {
        if (texture == null) {
            glFramebufferTexture2D(GL_FRAMEBUFFER, point, GL_TEXTURE_2D, 0, 0);
            return;
        }
        GlTexture uploaded = gpu.texture(texture);
        if (texture.kind() == Texture.Kind.FLAT || texture.kind() == Texture.Kind.CUBE) {
            glFramebufferTexture2D(GL_FRAMEBUFFER, point, uploaded.face(layer), uploaded.nameForWriting(), level);
        } else {
            glFramebufferTextureLayer(GL_FRAMEBUFFER, point, uploaded.nameForWriting(), level, layer);
        }
    }

    public void setViewport(int x, int y, int width, int height) {
        glViewport(x, y, width, height);
    }

    /** Clears depth, and colour unless it is null, within the scissor box. */
    public void clear(@Nullable Color color) {
        gpu.state().unmask();
        if (color != null) {
            float alpha = color.alpha();
            glClearColor(color.red() * alpha, color.green() * alpha, color.blue() * alpha, alpha);
        }
        glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | (color == null ? 0 : GL_COLOR_BUFFER_BIT));
    }

    public void clearStencil() {
        glClear(GL_STENCIL_BUFFER_BIT);
    }

    /** Gives depth buffers stencil bits from now on, and tells whether they had none. */
    public boolean addStencil() {
        boolean added = !stencil;
        stencil = true;
        return added;
    }

    /** Runs draws, and waits to tell whether any fragment passed. */
    public boolean drawsAnything(Runnable draws) {
        int query = glGenQueries();
        try {
            glBeginQuery(GL_ANY_SAMPLES_PASSED, query);
            try {
                draws.run();
            } finally {
                glEndQuery(GL_ANY_SAMPLES_PASSED);
            }
            return glGetQueryObjecti(query, GL_QUERY_RESULT) != 0;
        } finally {
            glDeleteQueries(query);
        }
    }

    /** Copies a whole target's colours into a rectangle of what is bound, averaging samples or shrinking it. */
    public void copyColor(Target from, Rect to) {
        copy(from, to, GL_COLOR_BUFFER_BIT);
    }

    /** Copies a whole target's depths into what is bound. */
    public void copyDepth(Target from) {
        copy(from, Rect.of(from.size()), GL_DEPTH_BUFFER_BIT);
    }

    public void copyToScreen(Target from, Screen screen) {
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        glDrawBuffer(
                switch (screen) {
                    case BOTH_EYES -> GL_BACK;
                    case LEFT_EYE -> GL_BACK_LEFT;
                    case RIGHT_EYE -> GL_BACK_RIGHT;
                });
        copyColor(from, Rect.of(from.size()));
    }

    private void copy(Target from, Rect to, int what) {
        gpu.state().unmask();
        gpu.state().setScissor(null);
        Size size = from.size();
        glBindFramebuffer(GL_READ_FRAMEBUFFER, from.framebuffer);
        glBlitFramebuffer(
                0,
                0,
                size.width(),
                size.height(),
                to.x(),
                to.y(),
                to.x() + to.width(),
                to.y() + to.height(),
                what,
                size.width() == to.width() ? GL_NEAREST : GL_LINEAR);
    }

    /** Reads a rectangle of a target as RGBA rows from the top, into a larger picture at a byte offset. */
    public void read(Target from, Rect part, ByteBuffer picture, int offset, int pictureRowBytes) {
        int rowBytes = 4 * part.width();
        ByteBuffer pixels = MemoryUtil.memAlloc(rowBytes * part.height());
        try {
            glBindFramebuffer(GL_READ_FRAMEBUFFER, from.framebuffer);
            glReadPixels(part.x(), part.y(), part.width(), part.height(), GL_RGBA, GL_UNSIGNED_BYTE, pixels);
            for (int row = 0; row < part.height(); row++) {
                picture.put(offset + row * pictureRowBytes, pixels, (part.height() - 1 - row) * rowBytes, rowBytes);
            }
        } finally {
            MemoryUtil.memFree(pixels);
        }
    }

    /** Waits until the GPU has drawn all it was given. */
    public void finish() {
        glFinish();
    }

    void sweep() {
        for (Iterator<Target> all = targets.values().iterator(); all.hasNext(); ) {
            Target target = all.next();
            if (!target.used) {
                target.free();
                all.remove();
            }
            target.used = false;
        }
    }

    void free() {
        targets.values().forEach(Target::free);
        targets.clear();
        glDeleteFramebuffers(forTextures);
        gpu.counters().objects--;
    }
}
