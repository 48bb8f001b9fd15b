package org.vitrine.viewer.gl;

import static org.lwjgl.opengl.GL33C.GL_MAX_FRAGMENT_UNIFORM_COMPONENTS;
import static org.lwjgl.opengl.GL33C.GL_MAX_SAMPLES;
import static org.lwjgl.opengl.GL33C.GL_MAX_TEXTURE_IMAGE_UNITS;
import static org.lwjgl.opengl.GL33C.GL_MAX_VERTEX_ATTRIBS;
import static org.lwjgl.opengl.GL33C.GL_RENDERER;
import static org.lwjgl.opengl.GL33C.GL_SHADING_LANGUAGE_VERSION;
import static org.lwjgl.opengl.GL33C.GL_VENDOR;
import static org.lwjgl.opengl.GL33C.GL_VERSION;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetString;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.vitrine.api.effect.GpuFeature;

/** What a bug report needs to say about the driver. */
public final class DriverFacts {
    private DriverFacts() {}

    /** Asks the current context, which must be the one of {@code gpu}. */
    public static Map<String, String> of(Gpu gpu) {
        String features = gpu.features().stream().map(GpuFeature::description).collect(Collectors.joining(", "));
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("renderer", String.valueOf(glGetString(GL_RENDERER)));
        facts.put("vendor", String.valueOf(glGetString(GL_VENDOR)));
        facts.put("OpenGL", String.valueOf(glGetString(GL_VERSION)));
        facts.put("GLSL", String.valueOf(glGetString(GL_SHADING_LANGUAGE_VERSION)));
        facts.put("features", features.isEmpty() ? "none beyond OpenGL 3.3" : features);
        facts.put("texture size", gpu.maxSize() + " pixels");
        facts.put("textures", glGetInteger(GL_MAX_TEXTURE_IMAGE_UNITS) + " in a fragment shader");
        facts.put("uniforms", glGetInteger(GL_MAX_FRAGMENT_UNIFORM_COMPONENTS) + " components in a fragment shader");
        facts.put("attributes", glGetInteger(GL_MAX_VERTEX_ATTRIBS) + " for a vertex");
        facts.put("samples", glGetInteger(GL_MAX_SAMPLES) + " for a pixel");
        return facts;
    }
}
