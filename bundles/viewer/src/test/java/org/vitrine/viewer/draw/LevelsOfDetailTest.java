package org.vitrine.viewer.draw;

import static org.assertj.core.api.Assertions.assertThat;

import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Placement;

@Timeout(60)
class LevelsOfDetailTest {
    private static final Mesh BALL = ball(400, 200);

    private static Mesh ball(int slices, int stacks) {
        return Placement.meshes(Shapes.sphere(2, slices, stacks)).get(0).mesh();
    }

    /** Returns the level for a share, once there is one that small. */
    private static Mesh level(Mesh mesh, int copies, float share) throws InterruptedException {
        Node root = new Node();
        for (int i = 0; i < copies; i++) {
            root.add(new Node("", mesh));
        }
        try (LevelsOfDetail details = new LevelsOfDetail()) {
            details.prepare(new DrawList(root, Placement.BY_STATE, null, DrawList.Styling.NONE));
            while (details.at(mesh, share).primitiveCount() > share * mesh.primitiveCount()) {
                Thread.sleep(5);
            }
            assertThat(details.at(mesh, 1)).isSameAs(mesh);
            assertThat(details.below(mesh, 4)).isNotSameAs(mesh).isSameAs(details.at(mesh, 0.999f));
            return details.at(mesh, share);
        }
    }

    private static void assertSameShape(Mesh level, Mesh mesh) {
        assertThat(level.geometry().positions().buffer())
                .isSameAs(mesh.geometry().positions().buffer());
        assertThat(level.bounds().min().distance(mesh.bounds().min())).isLessThan(0.1f);
        assertThat(level.bounds().max().distance(mesh.bounds().max())).isLessThan(0.1f);
    }

    @Test
    void aSurfaceKeepsItsShapeAndItsVertices() throws InterruptedException {
        assertSameShape(level(BALL, 1, 0.15f), BALL);
    }

    @Test
    void aRangeIsSimplifiedWithinItself() throws InterruptedException {
        Mesh half = BALL.withRange(BALL.count() / 6 * 3, BALL.count() / 6 * 3);
        assertThat(half.bounds().center().distance(new Vector3f())).isGreaterThan(0.3f);
        assertSameShape(level(half, 1, 0.25f), half);
    }

    @Test
    void aCloudIsThinnedEvenly() throws InterruptedException {
        Mesh cloud = Mesh.of(BALL.geometry(), Topology.POINTS);
        Mesh thinned = level(cloud, 1, 0.1f);
        assertThat(thinned.topology()).isEqualTo(Topology.POINTS);
        assertSameShape(thinned, cloud);
    }

    @Test
    void aSmallPartIsSimplifiedWhereThereAreManyOfIt() throws InterruptedException {
        assertThat(level(Placement.meshes(Shapes.torus(2, 0.8f, 8, 4)).get(0).mesh(), 5000, 0.5f)
                        .primitiveCount())
                .isPositive();
    }
}
