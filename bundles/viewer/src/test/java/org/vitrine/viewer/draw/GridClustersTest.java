package org.vitrine.viewer.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;

class GridClustersTest {
    @Test
    void aFineStripKeepsItsAreaInFewerTriangles() {
        int steps = 4000;
        FloatArray xyz = new FloatArray();
        for (int i = 0; i <= steps; i++) {
            xyz.add((float) i / steps, 0, 0);
            xyz.add((float) i / steps, 1, 0);
        }
        Geometry strip = Geometry.builder().positions(xyz.toArray()).build();
        int[] corners = GridClusters.simplify(Mesh.of(strip, Topology.TRIANGLE_STRIP));
        Scene rough = new Scene(
                new Node("", Mesh.triangles(strip.toBuilder().indices(corners).build())));
        assertThat(corners.length / 3).isEqualTo(800);
        assertThat(SceneFacts.of(rough).area()).isCloseTo(1, within(0.01));
    }
}
