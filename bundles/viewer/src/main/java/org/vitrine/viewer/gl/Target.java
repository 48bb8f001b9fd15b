package org.vitrine.viewer.gl;

import static org.lwjgl.opengl.GL43C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL43C.GL_DEPTH32F_STENCIL8;
import static org.lwjgl.opengl.GL43C.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL43C.GL_DEPTH_COMPONENT32F;
import static org.lwjgl.opengl.GL43C.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL43C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL43C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL43C.GL_RGBA8;
import static org.lwjgl.opengl.GL43C.GL_SAMPLES;
import static org.lwjgl.opengl.GL43C.GL_SAMPLE_POSITION;
import static org.lwjgl.opengl.GL43C.glBindFramebuffer;
import static org.lwjgl.opengl.GL43C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL43C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL43C.glDeleteRenderbuffers;
import static org.lwjgl.opengl.GL43C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL43C.glGenFramebuffers;
import static org.lwjgl.opengl.GL43C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL43C.glGetInteger;
import static org.lwjgl.opengl.GL43C.glGetMultisamplefv;
import static org.lwjgl.opengl.GL43C.glRenderbufferStorageMultisample;

import org.vitrine.api.Size;

/** A framebuffer of the viewer's own, with colour and optionally depth. Rectangles count from its bottom left. */
public final class Target {
    final int framebuffer = glGenFramebuffers();
    boolean used = true;
    private final Counters counters;
    private final int[] storage;
    private final Size size;
    private final float[] samplePositions;

    Target(Counters counters, Size size, int samples, boolean depth, boolean stencil) {
        this.counters = counters;
        this.size = size;
        storage = new int[depth ? 2 : 1];
        glGenRenderbuffers(storage);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        for (int i = 0; i < storage.length; i++) {
            glBindRenderbuffer(GL_RENDERBUFFER, storage[i]);
            glRenderbufferStorageMultisample(
                    GL_RENDERBUFFER,
                    samples,
                    i == 0 ? GL_RGBA8 : stencil ? GL_DEPTH32F_STENCIL8 : GL_DEPTH_COMPONENT32F,
                    size.width(),
                    size.height());
            glFramebufferRenderbuffer(
                    GL_FRAMEBUFFER,
                    i == 0 ? GL_COLOR_ATTACHMENT0 : stencil ? GL_DEPTH_STENCIL_ATTACHMENT : GL_DEPTH_ATTACHMENT,
                    GL_RENDERBUFFER,
                    storage[i]);
        }
        counters.objects += 1 + storage.length;
        samplePositions = samples == 0 ? new float[] {0.5f, 0.5f} : positionsOfBound();
    }

    private static float[] positionsOfBound() {
        float[] all = new float[2 * glGetInteger(GL_SAMPLES)];
        float[] one = new float[2];
        for (int i = 0; i < all.length; i += 2) {
            glGetMultisamplefv(GL_SAMPLE_POSITION, i / 2, one);
            System.arraycopy(one, 0, all, i, 2);
        }
        return all;
    }

    /** Returns the x and y of each sample within a pixel, from 0 to 1. */
    public float[] samplePositions() {
        return samplePositions.clone();
    }

    public Size size() {
        return size;
    }

    void free() {
        glDeleteFramebuffers(framebuffer);
        glDeleteRenderbuffers(storage);
        counters.objects -= 1 + storage.length;
    }
}
