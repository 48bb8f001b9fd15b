package org.vitrine.viewer.gl;

import static org.lwjgl.opengl.GL43C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL43C.GL_COPY_WRITE_BUFFER;
import static org.lwjgl.opengl.GL43C.GL_ELEMENT_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL43C.GL_FLOAT;
import static org.lwjgl.opengl.GL43C.GL_STREAM_DRAW;
import static org.lwjgl.opengl.GL43C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL43C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL43C.glBindBuffer;
import static org.lwjgl.opengl.GL43C.glBindVertexArray;
import static org.lwjgl.opengl.GL43C.glBufferData;
import static org.lwjgl.opengl.GL43C.glDeleteBuffers;
import static org.lwjgl.opengl.GL43C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL43C.glDisableVertexAttribArray;
import static org.lwjgl.opengl.GL43C.glDispatchCompute;
import static org.lwjgl.opengl.GL43C.glDrawArrays;
import static org.lwjgl.opengl.GL43C.glDrawArraysInstanced;
import static org.lwjgl.opengl.GL43C.glDrawElements;
import static org.lwjgl.opengl.GL43C.glDrawElementsInstanced;
import static org.lwjgl.opengl.GL43C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL43C.glGenBuffers;
import static org.lwjgl.opengl.GL43C.glGenVertexArrays;
import static org.lwjgl.opengl.GL43C.glMultiDrawArrays;
import static org.lwjgl.opengl.GL43C.glMultiDrawElements;
import static org.lwjgl.opengl.GL43C.glVertexAttrib4f;
import static org.lwjgl.opengl.GL43C.glVertexAttribDivisor;
import static org.lwjgl.opengl.GL43C.glVertexAttribIPointer;
import static org.lwjgl.opengl.GL43C.glVertexAttribPointer;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryUtil;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.effect.ShaderException;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;

/** Feeds a program's inputs from a geometry, and issues the draw calls. */
public final class VertexInput {
    /** The input that receives the three rows of each instance's world matrix. */
    static final String INSTANCE_ROWS = "vt_instance";

    private static final int ROW_BYTES = 16;

    private final Gpu gpu;
    private final int array = glGenVertexArrays();
    private final int instances = glGenBuffers();
    private final int sortedIndices = glGenBuffers();
    private long enabled;
    private @Nullable Program boundProgram;
    private @Nullable Geometry boundGeometry;
    private long boundRevision;
    private int boundFirstInstance;
    private boolean ownIndicesBound;

    VertexInput(Gpu gpu) {
        this.gpu = gpu;
        glBindVertexArray(array);
        gpu.counters().objects += 3;
    }

    /** Points the program's inputs at the mesh's attributes, uploading what is new. */
    public void bind(Program program, Mesh mesh) {
        Geometry geometry = mesh.geometry();
        long revision = geometry.revision();
        if (program == boundProgram
                && geometry == boundGeometry
                && revision == boundRevision
                && mesh.firstInstance() == boundFirstInstance) {
            return;
        }
        forget();
        geometry.check();
        long wanted = 0;
        List<Program.Input> inputs = program.inputs();
        for (int i = 0; i < inputs.size(); i++) {
            wanted |= feed(inputs.get(i), mesh);
        }
        enable(wanted);
        ownIndicesBound = false;
        boundProgram = program;
        boundGeometry = geometry;
        boundRevision = revision;
        boundFirstInstance = mesh.firstInstance();
        gpu.counters().stateChanges++;
    }

    /** Returns a bit for each location that now reads from a buffer. */
    private long feed(Program.Input input, Mesh mesh) {
        int location = input.location();
        if (input.name().equals(INSTANCE_ROWS)) {
            glBindBuffer(GL_ARRAY_BUFFER, instances);
            for (int row = 0; row < 3; row++) {
                glVertexAttribPointer(location + row, 4, GL_FLOAT, false, 3 * ROW_BYTES, (long) row * ROW_BYTES);
                glVertexAttribDivisor(location + row, 1);
            }
            return 7L << location;
        }
        Attribute attribute = mesh.geometry().attribute(input.name());
        if (attribute == null) {
            glVertexAttrib4f(location, 0, 0, 0, 1);
            return 0;
        }
        glBindBuffer(GL_ARRAY_BUFFER, gpu.buffer(attribute.buffer()).name());
        // OpenGL 3.3 has no base instance, so start the instance attributes further on.
        long offset = attribute.offsetBytes()
                + (attribute.divisor() > 0 ? (long) mesh.firstInstance() * attribute.strideBytes() : 0);
        int type = GlFormats.component(attribute.type());
        if (!input.integer()) {
            glVertexAttribPointer(
                    location, attribute.components(), type, attribute.isNormalized(), attribute.strideBytes(), offset);
        } else if (attribute.type() != ComponentType.FLOAT) {
            glVertexAttribIPointer(location, attribute.components(), type, attribute.strideBytes(), offset);
        } else {
            throw new ShaderException(
                    "the shader takes '" + input.name() + "' as integers, but the geometry has floats");
        }
        glVertexAttribDivisor(location, attribute.divisor());
        return 1L << location;
    }

    private void enable(long wanted) {
        for (long changed = wanted ^ enabled; changed != 0; changed &= changed - 1) {
            int location = Long.numberOfTrailingZeros(changed);
            if ((wanted >> location & 1) != 0) {
                glEnableVertexAttribArray(location);
            } else {
                glDisableVertexAttribArray(location);
            }
        }
        enabled = wanted;
    }

    /** Sets the world matrices of the next instanced draw: twelve floats each, row by row. */
    public void setInstances(FloatBuffer rows) {
        glBindBuffer(GL_ARRAY_BUFFER, instances);
        glBufferData(GL_ARRAY_BUFFER, rows, GL_STREAM_DRAW);
    }

    /** Sets the indices that {@link #drawSorted} takes its triangles from. */
    public void setSortedIndices(IntBuffer indices) {
        glBindBuffer(GL_COPY_WRITE_BUFFER, sortedIndices);
        glBufferData(GL_COPY_WRITE_BUFFER, indices, GL_STREAM_DRAW);
    }

    /** Binds and returns a mesh's own indices. A draw that brings others never has them uploaded. */
    private @Nullable Attribute bindIndices(Mesh mesh) {
        Attribute indices = mesh.geometry().indices();
        if (indices != null && !ownIndicesBound) {
            glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, gpu.buffer(indices.buffer()).name());
            ownIndicesBound = true;
        }
        return indices;
    }

    public void draw(Mesh mesh, int instanceCount) {
        int mode = GlFormats.mode(mesh.topology());
        Attribute indices = bindIndices(mesh);
        if (indices == null) {
            glDrawArraysInstanced(mode, mesh.first(), mesh.count(), instanceCount);
        } else {
            long offset =
                    indices.offsetBytes() + (long) mesh.first() * indices.type().bytes();
            glDrawElementsInstanced(mode, mesh.count(), GlFormats.component(indices.type()), offset, instanceCount);
        }
        count((long) mesh.primitiveCount() * instanceCount);
    }

    /** Draws runs of a mesh of separate primitives in one call. Each run is a first primitive and a count. */
    public void drawRuns(Mesh mesh, IntArray runs) {
        int corners = mesh.topology().corners();
        int[] firsts = new int[runs.size() / 2];
        int[] counts = new int[firsts.length];
        Arrays.setAll(firsts, i -> mesh.first() + corners * runs.get(2 * i));
        Arrays.setAll(counts, i -> corners * runs.get(2 * i + 1));
        Attribute indices = bindIndices(mesh);
        if (indices == null) {
            glMultiDrawArrays(GlFormats.mode(mesh.topology()), firsts, counts);
        } else {
            PointerBuffer offsets = MemoryUtil.memAllocPointer(firsts.length);
            try {
                for (int i = 0; i < firsts.length; i++) {
                    offsets.put(
                            i,
                            indices.offsetBytes()
                                    + (long) firsts[i] * indices.type().bytes());
                }
                glMultiDrawElements(
                        GlFormats.mode(mesh.topology()), counts, GlFormats.component(indices.type()), offsets);
            } finally {
                MemoryUtil.memFree(offsets);
            }
        }
        count(Arrays.stream(counts).asLongStream().sum() / corners);
    }

    /** Draws triangles of the bound geometry from the sorted indices, in place of its own. */
    public void drawSorted(int firstTriangle, int triangles) {
        drawFrom(sortedIndices, firstTriangle, triangles);
    }

    /** Draws some triangles of the bound geometry in place of its own, and keeps nothing of them. */
    public void drawOnce(IntArray corners) {
        int buffer = glGenBuffers();
        glBindBuffer(GL_COPY_WRITE_BUFFER, buffer);
        Staging.upload(GL_COPY_WRITE_BUFFER, IntBuffer.wrap(corners.array(), 0, corners.size()));
        drawFrom(buffer, 0, corners.size() / 3);
        glDeleteBuffers(buffer);
    }

    private void drawFrom(int buffer, int firstTriangle, int triangles) {
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer);
        ownIndicesBound = false;
        glDrawElements(GL_TRIANGLES, 3 * triangles, GL_UNSIGNED_INT, 12L * firstTriangle);
        count(triangles);
    }

    /** Draws one triangle that covers the viewport; its vertex shader needs no input. */
    public void drawCover() {
        forget();
        enable(0);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        count(0);
    }

    public void dispatch(int groupsX, int groupsY, int groupsZ) {
        glDispatchCompute(groupsX, groupsY, groupsZ);
    }

    private void count(long primitives) {
        gpu.counters().drawCalls++;
        gpu.counters().primitives += primitives;
    }

    /** Makes the next bind start afresh, and lets go of the geometry. */
    public void forget() {
        boundProgram = null;
        boundGeometry = null;
    }

    void free() {
        glDeleteVertexArrays(array);
        glDeleteBuffers(new int[] {instances, sortedIndices});
        gpu.counters().objects -= 3;
    }
}
