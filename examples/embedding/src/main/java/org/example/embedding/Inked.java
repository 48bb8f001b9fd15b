package org.example.embedding;

import java.io.IOException;
import java.nio.file.Path;
import org.vitrine.api.Color;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.scene.Node;
import org.vitrine.api.view.View;
import org.vitrine.launcher.Vitrine;

/** An effect of two passes: a swollen copy of the back faces makes an outline, and the front is shaded in two tones. */
public final class Inked {
    private static final Shader OUTLINE = Shader.of("outline", """
            #include <vitrine/vertex.glsl>
            uniform float inkWidth;
            void main() {
                vt_Vertex vertex = vt_vertex();
                vertex.position += vertex.normal * inkWidth;
                vt_emit(vertex);
            }
            """, """
            #include <vitrine/color.glsl>
            uniform vec3 ink;
            void main() {
                vt_output(ink, 1.0);
            }
            """);

    private static final Shader TWO_TONES = Shader.fragment("two-tones", """
            #include <vitrine/surface.glsl>
            void main() {
                float lit = dot(vt_surfaceNormal(), vec3(-0.5, 0.6, 0.6)) > 0.3 ? 1.0 : 0.4;
                vt_output(vt_toSrgb(vt_baseColor().rgb * lit), 1.0);
            }
            """);

    private Inked() {}

    public static void main(String[] args) throws IOException {
        try (Vitrine vitrine = Vitrine.start();
                View view = vitrine.viewer().openHeadless()) {
            view.show(ball());
            view.snapshot(Path.of("inked.png"));
        }
    }

    static Node ball() {
        Pass outline = Pass.of(OUTLINE)
                .withState(RenderState.INHERIT.withCull(RenderState.Cull.FRONT))
                .with("inkWidth", 0.1);
        return Shapes.sphere(2)
                .setMaterial(PhysicalMaterial.of(Color.rgb(0xFF8000), 0, 1))
                .setEffect(Effect.of("inked", outline, Pass.of(TWO_TONES)).with("ink", Color.WHITE));
    }
}
