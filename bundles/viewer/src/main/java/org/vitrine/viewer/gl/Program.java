package org.vitrine.viewer.gl;

import static org.lwjgl.opengl.GL43C.GL_ACTIVE_ATTRIBUTES;
import static org.lwjgl.opengl.GL43C.GL_ACTIVE_RESOURCES;
import static org.lwjgl.opengl.GL43C.GL_ACTIVE_UNIFORMS;
import static org.lwjgl.opengl.GL43C.GL_ACTIVE_UNIFORM_BLOCKS;
import static org.lwjgl.opengl.GL43C.GL_ALL_BARRIER_BITS;
import static org.lwjgl.opengl.GL43C.GL_SHADER_STORAGE_BLOCK;
import static org.lwjgl.opengl.GL43C.GL_UNIFORM_BUFFER;
import static org.lwjgl.opengl.GL43C.glBindBufferBase;
import static org.lwjgl.opengl.GL43C.glDeleteProgram;
import static org.lwjgl.opengl.GL43C.glGetActiveAttrib;
import static org.lwjgl.opengl.GL43C.glGetActiveUniform;
import static org.lwjgl.opengl.GL43C.glGetActiveUniformBlockName;
import static org.lwjgl.opengl.GL43C.glGetAttribLocation;
import static org.lwjgl.opengl.GL43C.glGetProgramInterfacei;
import static org.lwjgl.opengl.GL43C.glGetProgramResourceName;
import static org.lwjgl.opengl.GL43C.glGetProgrami;
import static org.lwjgl.opengl.GL43C.glGetUniformLocation;
import static org.lwjgl.opengl.GL43C.glMemoryBarrier;
import static org.lwjgl.opengl.GL43C.glShaderStorageBlockBinding;
import static org.lwjgl.opengl.GL43C.glUniformBlockBinding;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.vitrine.api.effect.GpuFeature;
import org.vitrine.api.effect.ShaderException;
import org.vitrine.api.geometry.DataBuffer;

/** A linked program, with what it reads: vertex inputs, uniforms and blocks. */
public final class Program {
    /** Gives the value of a uniform or block by name. */
    public interface Values {
        @Nullable
        Object get(String name);
    }

    record Input(String name, int location, boolean integer) {}

    private record Block(String name, int binding, boolean storage) {}

    private final Gpu gpu;
    private final String shader;
    private final int handle;
    private final List<Input> inputs = new ArrayList<>();
    private final List<Uniform> uniforms = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final List<String> omitted;
    private boolean writes;

    Program(Gpu gpu, String shader, int handle, List<String> omitted) {
        this.omitted = List.copyOf(omitted);
        this.gpu = gpu;
        this.shader = shader;
        this.handle = handle;
        gpu.counters().objects++;
        gpu.state().useProgram(handle);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            findInputs(stack.mallocInt(1), stack.mallocInt(1));
            findUniforms(stack.mallocInt(1), stack.mallocInt(1));
        } catch (ShaderException e) {
            free();
            throw e;
        }
        findBlocks();
    }

    private void findInputs(IntBuffer size, IntBuffer type) {
        for (int i = 0, count = glGetProgrami(handle, GL_ACTIVE_ATTRIBUTES); i < count; i++) {
            String name = glGetActiveAttrib(handle, i, size, type);
            if (!name.startsWith("gl_")) {
                inputs.add(new Input(name, glGetAttribLocation(handle, name), Uniform.isInteger(type.get(0))));
            }
        }
    }

    private void findUniforms(IntBuffer size, IntBuffer type) {
        int textureUnits = 0;
        int imageUnits = 0;
        for (int i = 0, count = glGetProgrami(handle, GL_ACTIVE_UNIFORMS); i < count; i++) {
            String declared = glGetActiveUniform(handle, i, size, type);
            int location = glGetUniformLocation(handle, declared);
            if (location >= 0) {
                String name = declared.endsWith("[0]") ? declared.substring(0, declared.length() - 3) : declared;
                Uniform uniform = new Uniform(shader, name, handle, location, type.get(0), size.get(0));
                if (uniform.isSampler() || uniform.isImage()) {
                    uniform.assignUnit(uniform.isImage() ? imageUnits++ : textureUnits++);
                }
                writes |= uniform.isImage();
                uniforms.add(uniform);
                names.add(name);
            }
        }
    }

    private void findBlocks() {
        for (int i = 0, count = glGetProgrami(handle, GL_ACTIVE_UNIFORM_BLOCKS); i < count; i++) {
            glUniformBlockBinding(handle, i, i);
            blocks.add(new Block(glGetActiveUniformBlockName(handle, i), i, false));
        }
        if (gpu.features().contains(GpuFeature.STORAGE_BUFFERS)) {
            for (int i = 0, count = glGetProgramInterfacei(handle, GL_SHADER_STORAGE_BLOCK, GL_ACTIVE_RESOURCES);
                    i < count;
                    i++) {
                glShaderStorageBlockBinding(handle, i, i);
                blocks.add(new Block(glGetProgramResourceName(handle, GL_SHADER_STORAGE_BLOCK, i), i, true));
                writes = true;
            }
        }
    }

    List<Input> inputs() {
        return inputs;
    }

    /** Tells whether each instance of a batch gets its own place, with no uniform that would give all the same. */
    public boolean takesInstances() {
        for (int i = 0; i < inputs.size(); i++) {
            if (inputs.get(i).name.equals(VertexInput.INSTANCE_ROWS)) {
                return !uses("vt_model") && !uses("vt_modelViewProjection") && !uses("vt_normalMatrix");
            }
        }
        return false;
    }

    /** Returns the maps that were left out because the driver would not take them all. */
    public List<String> omitted() {
        return omitted;
    }

    public boolean uses(String uniform) {
        return names.contains(uniform);
    }

    /** Makes the program current, and sends each value that differs from the last. */
    public void use(Values values) {
        gpu.state().useProgram(handle);
        for (int i = 0; i < uniforms.size(); i++) {
            uniforms.get(i).send(gpu, values);
        }
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            if (!(values.get(block.name) instanceof DataBuffer buffer)) {
                throw new ShaderException(
                        "the block '" + block.name + "' of " + shader + " needs a DataBuffer parameter");
            }
            if (block.storage) {
                gpu.buffer(buffer).bindForStorage(block.binding);
            } else {
                glBindBufferBase(
                        GL_UNIFORM_BUFFER, block.binding, gpu.buffer(buffer).name());
            }
        }
    }

    /** Sends only the viewer's own uniforms, for another draw with the same parameters. */
    public void refresh(Values values) {
        for (int i = 0; i < uniforms.size(); i++) {
            if (uniforms.get(i).isPerDraw()) {
                uniforms.get(i).send(gpu, values);
            }
        }
    }

    /** Makes what the last draw wrote to images and storage visible to all that follows. */
    public void publishWrites() {
        if (writes) {
            glMemoryBarrier(GL_ALL_BARRIER_BITS);
        }
    }

    void free() {
        gpu.state().useProgram(0);
        gpu.vertices().forget();
        glDeleteProgram(handle);
        gpu.counters().objects--;
    }
}
