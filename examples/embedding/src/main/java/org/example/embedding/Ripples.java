package org.example.embedding;

import java.io.IOException;
import java.nio.file.Path;
import org.vitrine.api.Color;
import org.vitrine.api.Size;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.ShaderImage;
import org.vitrine.api.material.Texture;
import org.vitrine.api.material.TextureMap;
import org.vitrine.api.view.View;
import org.vitrine.launcher.Vitrine;

/** A compute shader writes rings into a shader image, and a box wears it as its texture. It needs OpenGL 4.3. */
public final class Ripples {
    private static final int SIDE = 256;
    private static final Shader RINGS = Shader.compute("rings", """
            layout(local_size_x = 8, local_size_y = 8) in;
            layout(rgba8) uniform writeonly image2D canvas;
            void main() {
                ivec2 pixel = ivec2(gl_GlobalInvocationID.xy);
                float wave = 0.5 + 0.5 * cos(0.25 * distance(vec2(pixel), 0.5 * vec2(imageSize(canvas))));
                imageStore(canvas, pixel, vec4(wave, 0.1, 1.0 - wave, 1.0));
            }
            """);

    private Ripples() {}

    public static void main(String[] args) throws IOException {
        try (Vitrine vitrine = Vitrine.start();
                View view = vitrine.viewer().openHeadless()) {
            show(view);
            view.snapshot(Path.of("ripples.png"));
        }
    }

    static void show(View view) {
        Texture canvas = Texture.blank(new Size(SIDE, SIDE), PixelFormat.RGBA8);
        Material material = PhysicalMaterial.of(Color.WHITE, 0, 0.6f);
        material.setMap(MapSlot.BASE_COLOR, TextureMap.of(canvas));
        view.show(Shapes.box(1).setMaterial(material));
        view.onInitialize(painter ->
                painter.compute(Pass.of(RINGS).with("canvas", ShaderImage.of(canvas)), SIDE / 8, SIDE / 8, 1));
    }
}
