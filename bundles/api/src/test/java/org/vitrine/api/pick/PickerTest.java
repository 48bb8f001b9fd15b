package org.vitrine.api.pick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Ray;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Transform;

class PickerTest {
    @Test
    void anyRayAtABallHitsItsNearSide() {
        Random random = new Random(3);
        for (int i = 0; i < 100; i++) {
            float radius = (float) Math.pow(10, random.nextInt(-4, 5));
            Node ball = Shapes.sphere(2)
                    .setTransform(Transform.scaling(i % 2 == 0 ? radius : -radius, radius, radius))
                    .setMaterial(new PhysicalMaterial());
            Vector3f from =
                    new Vector3f(random.nextFloat(-1, 1), random.nextFloat(-1, 1), random.nextFloat(-1, 1)).normalize();
            Pick pick = Picker.of(ball)
                    .pick(new Ray(from.mul(3 * radius, new Vector3f()), from.negate(new Vector3f())))
                    .orElseThrow();
            assertThat(pick.distance() / radius).isBetween(1.999f, 2.02f);
            assertThat(pick.normal().dot(from)).isGreaterThan(0.98f);
            assertThat(pick.point().length() / radius).isBetween(0.98f, 1.001f);
        }
    }

    @Test
    void linesNeedATolerance() {
        Node line = new Node(
                "line",
                Mesh.of(Geometry.builder().positions(-1, 0, 0, 1, 0, 0, 1, 1, 0).build(), Topology.LINE_STRIP));
        Ray ray = new Ray(new Vector3f(1.05f, 0.5f, 10), new Vector3f(0, 0, -1));
        assertThat(Picker.of(line).pick(ray)).isEmpty();
        assertThat(Picker.of(line).withTolerance(0, 0.01f).pick(ray)).hasValueSatisfying(pick -> {
            assertThat(pick.primitive()).isEqualTo(1);
            assertThat(pick.point()).isEqualTo(new Vector3f(1, 0.5f, 0));
        });
    }

    @Test
    void aRectangleFindsHiddenObjectsWithTheirDepths() {
        Node box = Shapes.box(1);
        Node root = new Node()
                .add(new Node("behind").setPosition(0, 0, -4).add(box))
                .add(new Node("front").add(box))
                .add(new Node("aside").setPosition(1.5f, 0, 0).add(box));
        List<RegionPick> found = Picker.of(root).pick(new Camera(), new Size(100, 100), new Rect(48, 48, 4, 4));
        assertThat(found).extracting(pick -> pick.path().nodes().get(1).name()).containsExactly("front", "behind");
        assertThat(found.get(1).nearestDepth()).isCloseTo(13.5f, within(1e-4f));
        assertThat(found.get(1).farthestDepth()).isCloseTo(14.5f, within(1e-4f));
    }
}
