package org.example.embedding;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.joml.Vector3f;
import org.vitrine.api.Color;
import org.vitrine.api.build.Cylinder;
import org.vitrine.api.build.SceneBuilder;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.build.VertexList;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.PhysicalMaterial.Factor;
import org.vitrine.api.material.PhysicalMaterial.Tint;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.Transform;
import org.vitrine.launcher.Vitrine;

/** Builds the project's sample model, {@code samples/still-life.glb}, and exports it. */
public final class StillLife {
    private static final int SLICES = 48;

    private StillLife() {}

    public static void main(String[] args) throws IOException {
        try (Vitrine vitrine = Vitrine.start()) {
            vitrine.loader().export(scene(), Path.of(args.length > 0 ? args[0] : "still-life.glb"));
        }
    }

    static Scene scene() {
        PhysicalMaterial glass = PhysicalMaterial.of(Color.rgb(0xDDF4F0), 0, 0.03f)
                .set(Factor.TRANSMISSION, 1)
                .set(Factor.THICKNESS, 0.05f);
        PhysicalMaterial glaze = PhysicalMaterial.of(Color.rgb(0x1F5FA8), 0, 0.45f)
                .set(Factor.CLEARCOAT, 1)
                .set(Factor.CLEARCOAT_ROUGHNESS, 0.05f);
        PhysicalMaterial velvet = PhysicalMaterial.of(Color.rgb(0x8E1B2E), 0, 0.9f)
                .set(Tint.SHEEN_COLOR, Color.rgb(0xFF9AA8))
                .set(Factor.SHEEN_ROUGHNESS, 0.4f);
        PhysicalMaterial film = PhysicalMaterial.of(Color.rgb(0x9A9A9A), 1, 0.2f)
                .set(Factor.IRIDESCENCE, 1)
                .set(Factor.IRIDESCENCE_IOR, 1.8f);
        Transform leaning = Transform.IDENTITY.withEulerDegrees(0, 25, 0);
        return new Scene(new Node("Still life")
                        .add(part(
                                "Plinth",
                                Shapes.cylinder(new Cylinder(0.6f, 0.6f, 0.025f, 96, 1, true, true)),
                                PhysicalMaterial.of(Color.rgb(0xCFC8BC), 0, 0.7f),
                                0,
                                -0.025f,
                                0))
                        .add(part("Vase", vase(), glaze, -0.11f, 0, -0.08f))
                        .add(part(
                                        "Ring",
                                        knot(),
                                        PhysicalMaterial.of(Color.rgb(0xFFD27A), 1, 0.22f),
                                        0.11f,
                                        0.112f,
                                        -0.12f)
                                .setTransform(leaning))
                        .add(part("Glass", Shapes.sphere(0.14f, SLICES, 24), glass, 0.04f, 0.07f, 0.13f))
                        .add(part("Cushion", Shapes.torus(0.1f, 0.055f, SLICES, 20), velvet, -0.14f, 0.0275f, 0.14f))
                        .add(part("Pearl", Shapes.sphere(0.07f, 32, 16), film, -0.14f, 0.068f, 0.14f))
                        .add(part(
                                "Die",
                                Shapes.box(0.07f),
                                PhysicalMaterial.of(Color.rgb(0xE8734A), 0, 0.5f),
                                0.2f,
                                0.035f,
                                0.05f)))
                .setMetersPerUnit(1);
    }

    private static Node part(String name, Node shape, Material material, float x, float y, float z) {
        material.setName(name);
        return shape.setName(name).setMaterial(material).setPosition(x, y, z);
    }

    /** Turns a profile about the y axis, with a lip that folds inwards. */
    private static Node vase() {
        float[] profile = {
            0.04f, 0, 0.052f, 0.01f, 0.071f, 0.045f, 0.084f, 0.085f, 0.088f, 0.12f, 0.083f, 0.15f, 0.069f, 0.178f,
            0.049f, 0.2f, 0.034f, 0.22f, 0.028f, 0.245f, 0.031f, 0.27f, 0.044f, 0.292f, 0.043f, 0.297f, 0.037f, 0.294f,
            0.024f, 0.268f, 0.02f, 0.22f, 0, 0.2f
        };
        float[] smooth = rounded(rounded(profile));
        return skin(
                smooth.length / 2 - 1,
                (ring, angle) -> new Vector3f(smooth[2 * ring], smooth[2 * ring + 1], 0).rotateY(angle));
    }

    /** Cuts each corner off a line of x, y pairs, as Chaikin did. */
    private static float[] rounded(float[] line) {
        float[] cut = new float[2 * line.length];
        for (int i = 0; i < line.length; i++) {
            int first = 2 * i - i % 2;
            cut[first] = 0.75f * line[i] + 0.25f * line[i < 2 ? i : i - 2];
            cut[first + 2] = 0.75f * line[i] + 0.25f * line[i + 2 < line.length ? i + 2 : i];
        }
        return cut;
    }

    /** Sweeps a circle along a trefoil. */
    private static Node knot() {
        int rings = 160;
        return skin(rings, (ring, angle) -> {
            double t = 2 * Math.PI * ring / rings;
            Vector3f along = trefoil(t + 0.01).sub(trefoil(t - 0.01)).normalize();
            Vector3f out = along.cross(0, 0, 1, new Vector3f()).normalize(0.019f);
            return out.rotateAxis(angle, along.x, along.y, along.z).add(trefoil(t));
        });
    }

    private static Vector3f trefoil(double t) {
        return new Vector3f()
                .set(Math.sin(t) + 2 * Math.sin(2 * t), 2 * Math.cos(2 * t) - Math.cos(t), -Math.sin(3 * t))
                .mul(0.045f)
                .sub(0, 0.001f, 0);
    }

    /** Joins rings of points with quads; the builder welds them and makes smooth normals. */
    private static Node skin(int gaps, BiFunction<Integer, Float, Vector3f> point) {
        SceneBuilder builder = new SceneBuilder();
        VertexList below = new VertexList();
        for (int ring = 0; ring <= gaps; ring++) {
            VertexList above = new VertexList();
            for (int slice = 0; slice <= SLICES; slice++) {
                above.add(point.apply(ring, (float) (2 * Math.PI * slice / SLICES)));
            }
            if (ring > 0) {
                builder.addInterleavedQuads(below, above);
            }
            below = above;
        }
        return builder.finish();
    }
}
