package org.vitrine.viewer.gl;

import static org.lwjgl.opengl.GL43C.GL_COMPILE_STATUS;
import static org.lwjgl.opengl.GL43C.GL_COMPUTE_SHADER;
import static org.lwjgl.opengl.GL43C.GL_FALSE;
import static org.lwjgl.opengl.GL43C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL43C.GL_GEOMETRY_SHADER;
import static org.lwjgl.opengl.GL43C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL43C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL43C.glAttachShader;
import static org.lwjgl.opengl.GL43C.glCompileShader;
import static org.lwjgl.opengl.GL43C.glCreateProgram;
import static org.lwjgl.opengl.GL43C.glCreateShader;
import static org.lwjgl.opengl.GL43C.glDeleteProgram;
import static org.lwjgl.opengl.GL43C.glDeleteShader;
import static org.lwjgl.opengl.GL43C.glGetProgramInfoLog;
import static org.lwjgl.opengl.GL43C.glGetProgrami;
import static org.lwjgl.opengl.GL43C.glGetShaderInfoLog;
import static org.lwjgl.opengl.GL43C.glGetShaderi;
import static org.lwjgl.opengl.GL43C.glLinkProgram;
import static org.lwjgl.opengl.GL43C.glShaderSource;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.vitrine.api.effect.GpuFeature;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.effect.ShaderException;

/** The programs of one shader: one for each combination of the switches it mentions, compiled at first use. */
public final class Variants extends Resource {
    /** Decides the switches of one draw. */
    public interface Switches {
        /** Tells whether {@code IN_name} is defined. */
        boolean hasAttribute(String name);

        /** Tells whether {@code HAS_name} is defined. */
        boolean hasParameter(String name);
    }

    private record Switch(String macro, String name, boolean attribute) {}

    /** The switches that put any fragment stage inside {@code vitrine/slice.glsl}. */
    private static final List<String> SLICING = List.of("HAS_vt_beyond", "HAS_vt_slice");

    private final Gpu gpu;
    private final String name;
    private final Map<Shader.Step, Glsl> steps = new EnumMap<>(Shader.Step.class);
    private final List<Switch> switches = new ArrayList<>();
    private final Map<BitSet, Program> programs = new HashMap<>();
    private final Map<BitSet, String> refusals = new HashMap<>();
    private final BitSet chosen = new BitSet();

    Variants(Gpu gpu, Shader shader, boolean fill) {
        this.gpu = gpu;
        name = shader.toString();
        Map<Shader.Step, String> files = new EnumMap<>(shader.steps());
        boolean compute = files.containsKey(Shader.Step.COMPUTE);
        if (compute) {
            gpu.require(GpuFeature.COMPUTE, name);
        } else {
            files.putIfAbsent(Shader.Step.VERTEX, fill ? "vitrine/fill.vert" : "vitrine/standard.vert");
        }
        Set<String> macros = new TreeSet<>(compute ? List.of() : SLICING);
        files.forEach((step, file) -> {
            Glsl source = new Glsl(shader, file, compute ? "#version 430 core" : "#version 330 core");
            source.findSwitches("HAS_", macros);
            source.findSwitches("IN_", macros);
            steps.put(step, source);
        });
        for (String macro : macros) {
            switches.add(new Switch(macro, macro.substring(macro.indexOf('_') + 1), macro.startsWith("IN_")));
        }
    }

    public boolean isCompute() {
        return steps.containsKey(Shader.Step.COMPUTE);
    }

    /** Returns the variant for a draw. The driver may refuse it, with a {@link ShaderException}, and take others. */
    public Program program(Switches draw) {
        for (int i = 0; i < switches.size(); i++) {
            Switch one = switches.get(i);
            chosen.set(i, one.attribute ? draw.hasAttribute(one.name) : draw.hasParameter(one.name));
        }
        Program program = programs.get(chosen);
        return program != null ? program : build((BitSet) chosen.clone());
    }

    private Program build(BitSet variant) {
        String refusal = refusals.get(variant);
        if (refusal != null) {
            throw new ShaderException(refusal);
        }
        List<String> defines = new ArrayList<>();
        variant.stream().forEach(i -> defines.add(switches.get(i).macro));
        Glsl fragment = steps.get(Shader.Step.FRAGMENT);
        if (fragment != null && fragment.writesMemory()) {
            defines.add("VT_WRITES_MEMORY");
        }
        long start = System.nanoTime();
        try {
            Program program = fit(defines);
            programs.put(variant, program);
            return program;
        } catch (ShaderException e) {
            refusals.put(variant, String.valueOf(e.getMessage()));
            throw e;
        } finally {
            gpu.counters().compileNanos += System.nanoTime() - start;
        }
    }

    /** Only the linker knows how many textures a variant reads, so minor maps are given up until it accepts one. */
    private Program fit(List<String> defines) {
        List<String> omitted = new ArrayList<>();
        while (true) {
            int program = link(defines);
            if (glGetProgrami(program, GL_LINK_STATUS) != GL_FALSE) {
                ShaderDump.offer(name, () -> sources(defines));
                return new Program(gpu, name, program, omitted);
            }
            String log = glGetProgramInfoLog(program).strip();
            glDeleteProgram(program);
            List<String> minor = MinorMaps.among(defines);
            if (minor.isEmpty()) {
                throw new ShaderException("the shader " + name + " does not link: " + log);
            }
            defines.remove(minor.get(0));
            omitted.add(minor.get(0).substring("HAS_".length()));
        }
    }

    private Map<Shader.Step, String> sources(List<String> defines) {
        Map<Shader.Step, String> sources = new EnumMap<>(Shader.Step.class);
        steps.forEach((step, source) -> sources.put(step, text(step, source, defines)));
        return sources;
    }

    private static boolean isSliced(Shader.Step step, List<String> defines) {
        return step == Shader.Step.FRAGMENT && !Collections.disjoint(defines, SLICING);
    }

    private static String text(Shader.Step step, Glsl source, List<String> defines) {
        return isSliced(step, defines) ? source.slicedSource(defines) : source.source(defines);
    }

    private int link(List<String> defines) {
        int program = glCreateProgram();
        try {
            steps.forEach((step, source) -> compile(program, step, source, defines));
            glLinkProgram(program);
            return program;
        } catch (ShaderException e) {
            glDeleteProgram(program);
            throw e;
        }
    }

    private void compile(int program, Shader.Step step, Glsl source, List<String> defines) {
        int shader = glCreateShader(
                switch (step) {
                    case VERTEX -> GL_VERTEX_SHADER;
                    case GEOMETRY -> GL_GEOMETRY_SHADER;
                    case FRAGMENT -> GL_FRAGMENT_SHADER;
                    case COMPUTE -> GL_COMPUTE_SHADER;
                });
        glShaderSource(shader, text(step, source, defines));
        glCompileShader(shader);
        glAttachShader(program, shader);
        // It lives on while it is attached.
        glDeleteShader(shader);
        if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
            throw new ShaderException("the shader " + name + " does not compile: "
                    + source.explain(glGetShaderInfoLog(shader), defines.size() + (isSliced(step, defines) ? 1 : 0)));
        }
    }

    @Override
    void free() {
        programs.values().forEach(Program::free);
    }
}
