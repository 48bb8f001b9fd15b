package org.vitrine.api.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;

class ClipTest {
    private final Node node = new Node();

    private Track slide(Track.Interpolation interpolation, float... values) {
        return new Track(node, Track.Property.MORPH_WEIGHTS, interpolation, new float[] {1, 3}, values);
    }

    @Test
    void interpolatesAndHoldsStillOutsideItsKeys() {
        assertThat(slide(Track.Interpolation.STEP, 2, 6).sample(2.9)).containsExactly(2);
        assertThat(slide(Track.Interpolation.LINEAR, 2, 6).sample(1.5)).containsExactly(3);
        assertThat(slide(Track.Interpolation.LINEAR, 2, 6).sample(-5)).containsExactly(2);
        assertThat(slide(Track.Interpolation.LINEAR, 2, 6).sample(9)).containsExactly(6);
        // Halfway, a Hermite spline is the mean plus an eighth of the span times the tangents' difference.
        assertThat(slide(Track.Interpolation.CUBIC, 0, 2, 4, -4, 6, 0).sample(2))
                .containsExactly(6);
    }

    @Test
    void boundsFollowASkinAndReturnToRest() {
        Geometry point = Geometry.builder()
                .positions(1, 0, 0)
                .attribute(Geometry.JOINTS, Attribute.of(4, 0, 0, 0, 0))
                .attribute(Geometry.WEIGHTS, Attribute.of(4, 1, 0, 0, 0))
                .morphTarget(Map.of(Geometry.POSITION, Attribute.of(3, 2, 0, 0)))
                .build();
        Node skinned = new Node("", Mesh.of(point, Topology.POINTS))
                .setMorphWeights(0.5f)
                .setSkin(new Skin(List.of(node), List.of(new Matrix4f())));
        Node root = new Node().add(node).add(skinned);
        Clip clip = new Clip(
                "turn",
                List.of(new Track(
                        node, Track.Property.ROTATION, Track.Interpolation.LINEAR, new float[] {0, 2}, new float[] {
                            0, 0, 0, 1, 0, 0, 1, 0
                        })));
        assertThat(root.bounds().center()).isEqualTo(new Vector3f(2, 0, 0));
        clip.pose(1);
        assertThat(root.bounds().center().distance(0, 2, 0)).isLessThan(1e-5f);
        clip.reset();
        assertThat(root.bounds().center()).isEqualTo(new Vector3f(2, 0, 0));
    }
}
