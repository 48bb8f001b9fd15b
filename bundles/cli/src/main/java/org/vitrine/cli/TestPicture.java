package org.vitrine.cli;

import java.io.IOException;
import java.util.List;
import org.joml.Vector3f;
import org.vitrine.api.Color;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.View;

/** Three lit balls in the primary colours, which need no file and whose picture a program can judge. */
final class TestPicture {
    private static final List<String> NAMES = List.of("red", "green", "blue");
    private static final int RINGS = 24;
    private static final int SEGMENTS = 48;

    private TestPicture() {}

    static void show(View view) {
        Mesh ball = ball();
        Node root = new Node();
        for (int i = 0; i < NAMES.size(); i++) {
            Color color = Color.of(i == 0 ? 0.9f : 0.1f, i == 1 ? 0.9f : 0.1f, i == 2 ? 0.9f : 0.1f);
            root.add(new Node(NAMES.get(i), ball)
                    .setMaterial(PhysicalMaterial.of(color, 0, 0.2f + 0.3f * i))
                    .setPosition(2.2f * (i - 1), 0, 0));
        }
        view.options()
                .set("resolution", "600,240")
                .set("camera-position", "0,0,6")
                .set("camera-focal-point", "0,0,0");
        view.setScene(new Scene(root));
    }

    /** Throws unless the middle of each ball has that ball's colour. */
    static void check(Image picture) throws IOException {
        for (int i = 0; i < NAMES.size(); i++) {
            int argb = picture.argb(picture.width() / 2 + (i - 1) * picture.width() * 3 / 11, picture.height() / 2);
            int red = argb >> 16 & 255;
            int green = argb >> 8 & 255;
            int blue = argb & 255;
            int own = List.of(red, green, blue).get(i);
            if (own <= red + green + blue - own) {
                throw new IOException(
                        "the test picture is wrong: its %s ball is #%06x".formatted(NAMES.get(i), argb & 0xFFFFFF));
            }
        }
    }

    /** Winds one strip of triangles round a unit sphere, ring by ring. */
    private static Mesh ball() {
        float[] points = new float[RINGS * (SEGMENTS + 1) * 6];
        int at = 0;
        for (int ring = 0; ring < RINGS; ring++) {
            for (int corner = 0; corner < 2 * (SEGMENTS + 1); corner++) {
                int segment = corner / 2;
                Vector3f point = new Vector3f(0, 1, 0)
                        .rotateX((float) Math.PI * (ring + corner % 2) / RINGS)
                        .rotateY(2 * (float) Math.PI * segment / SEGMENTS);
                points[at++] = point.x;
                points[at++] = point.y;
                points[at++] = point.z;
            }
        }
        return Mesh.of(Geometry.builder().positions(points).normals(points).build(), Topology.TRIANGLE_STRIP);
    }
}
