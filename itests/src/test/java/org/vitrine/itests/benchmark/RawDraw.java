package org.vitrine.itests.benchmark;

import static org.lwjgl.opengl.GL33C.*;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.joml.Matrix4f;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Eye;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;

/**
 * The floor for a frame: the same buffers, one instanced call a mesh, back faces culled, and a trivial shader. It needs
 * a current context of its own, and placements that only translate.
 */
final class RawDraw {
    private record Call(int array, int indices, int instances) {}

    private static final int WIDTH = 1000;
    private static final int HEIGHT = 600;

    private final List<Call> calls = new ArrayList<>();

    RawDraw(Scene scene, Camera camera) {
        glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
        attach(GL_COLOR_ATTACHMENT0, GL_RGBA8);
        attach(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24);
        glViewport(0, 0, WIDTH, HEIGHT);
        glEnable(GL_DEPTH_TEST);
        glEnable(GL_CULL_FACE);
        int program = glCreateProgram();
        compile(program, GL_VERTEX_SHADER, """
                layout(location = 0) in vec3 position;
                layout(location = 1) in vec3 offset;
                uniform mat4 clip;
                void main() { gl_Position = clip * vec4(position + offset, 1.0); }""");
        compile(program, GL_FRAGMENT_SHADER, "out vec4 color; void main() { color = vec4(1.0); }");
        glLinkProgram(program);
        glUseProgram(program);
        float distance = camera.distance();
        Matrix4f clip = camera.copy()
                .setLens(camera.lens().withClipPlanes(distance / 10, distance * 10))
                .projectionMatrix((float) WIDTH / HEIGHT, Eye.CENTER, new Matrix4f())
                .mul(camera.viewMatrix(Eye.CENTER, new Matrix4f()));
        glUniformMatrix4fv(glGetUniformLocation(program, "clip"), false, clip.get(new float[16]));
        Placement.meshes(scene.root()).stream()
                .collect(Collectors.groupingBy(Placement::mesh))
                .forEach(this::upload);
    }

    private static void attach(int point, int format) {
        int buffer = glGenRenderbuffers();
        glBindRenderbuffer(GL_RENDERBUFFER, buffer);
        glRenderbufferStorage(GL_RENDERBUFFER, format, WIDTH, HEIGHT);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, buffer);
    }

    private static void compile(int program, int stage, String source) {
        int shader = glCreateShader(stage);
        glShaderSource(shader, "#version 330 core\n" + source);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }

    private void upload(Mesh mesh, List<Placement> placements) {
        int array = glGenVertexArrays();
        glBindVertexArray(array);
        Attribute positions = mesh.geometry().positions();
        feed(0, positions.read(0, positions.count(), new float[3 * positions.count()]));
        float[] offsets = new float[3 * placements.size()];
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = placements.get(i / 3).worldMatrix().get(3, i % 3);
        }
        feed(1, offsets);
        glVertexAttribDivisor(1, 1);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, glGenBuffers());
        int[] indices = mesh.geometry().indices().read(mesh.first(), mesh.count(), new int[mesh.count()]);
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, indices, GL_STATIC_DRAW);
        calls.add(new Call(array, indices.length, placements.size()));
    }

    private static void feed(int location, float[] xyz) {
        glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
        glBufferData(GL_ARRAY_BUFFER, xyz, GL_STATIC_DRAW);
        glVertexAttribPointer(location, 3, GL_FLOAT, false, 0, 0);
        glEnableVertexAttribArray(location);
    }

    /** Draws a frame, and waits for it. */
    void draw() {
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        for (Call call : calls) {
            glBindVertexArray(call.array);
            glDrawElementsInstanced(GL_TRIANGLES, call.indices, GL_UNSIGNED_INT, 0, call.instances);
        }
        glFinish();
        if (glGetError() != GL_NO_ERROR) {
            throw new IllegalStateException("the raw draw failed");
        }
    }
}
