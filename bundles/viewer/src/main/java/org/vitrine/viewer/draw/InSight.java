package org.vitrine.viewer.draw;

import java.util.function.Consumer;
import org.joml.FrustumIntersection;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.MeshTree;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Placement;

/** Narrows the draw of a large mesh to the runs of its spatial tree that are in sight. */
final class InSight {
    /** Chooses a level of detail. */
    interface Level {
        Mesh at(Mesh mesh, float share);
    }

    private static final int SMALLEST_MESH = 50_000;

    /** Drawing so many primitives for nothing is cheaper than another call. */
    private static final int SHORTEST_GAP = 256;

    /** In a draft of a cloud, the points within these shares of its radius each get four times the detail of the next. */
    private static final float[] BANDS = {0, 0.1f, 0.3f, Float.POSITIVE_INFINITY};

    private InSight() {}

    /** Tells whether a mesh is large, and so much of its box out of sight that its tree is worth making. */
    static boolean pays(Placement placement, Mesh mesh, FrustumIntersection frustum) {
        if (mesh.primitiveCount() < SMALLEST_MESH
                || placement.isDeformed()
                || Batch.isInstanced(mesh)
                || !mesh.geometry().isReadable()
                || !placement.node().is(Node.Flag.CULL_BY_BOUNDS)) {
            return false;
        }
        int seen = 0;
        Vector3f corner = new Vector3f();
        for (int i = 0; i < 8; i++) {
            seen += frustum.testPoint(placement.bounds().corner(i, corner)) ? 1 : 0;
        }
        return seen < 4;
    }

    /**
     * Draws the runs of a placement that are in sight.
     *
     * @param thinned whether it is a draft of a cloud, whose near points then get more detail in perspective
     * @param level gives the mesh for a share of the primitives
     */
    static void draw(
            Draw draw, Placement placement, Matrix4fc clipFromWorld, boolean thinned, Level level, Consumer<Draw> run) {
        Matrix4f clipFromMesh = clipFromWorld.mul(placement.worldMatrix(), new Matrix4f());
        boolean banded = thinned && !draw.pen.projection.isAffine();
        float detail = draw.pen.eye.plan.detail();
        float radius = placement.bounds().radius();
        for (int band = banded ? 0 : BANDS.length - 2; band < BANDS.length - 1; band++) {
            draw.of(placement, level.at(placement.mesh(), detail * (1 << (2 * (BANDS.length - 2 - band)))));
            if (narrow(
                    draw,
                    clipFromMesh,
                    banded ? BANDS[band] * radius : Float.NEGATIVE_INFINITY,
                    BANDS[band + 1] * radius)) {
                run.accept(draw);
            }
        }
    }

    /**
     * Gives a draw the runs that reach into a frustum and into a range of depths, and tells whether there are any.
     *
     * @param clipFromMesh from the mesh's own coordinates
     */
    private static boolean narrow(Draw draw, Matrix4fc clipFromMesh, float nearest, float farthest) {
        MeshTree tree = draw.mesh.tree();
        FrustumIntersection frustum = new FrustumIntersection(clipFromMesh);
        Vector4f depth = clipFromMesh.getRow(3, new Vector4f());
        IntArray runs = draw.runs;
        tree.search(
                (x0, y0, z0, x1, y1, z1) -> {
                    float middle = depth.dot((x0 + x1) / 2, (y0 + y1) / 2, (z0 + z1) / 2, 1);
                    float half = (Math.abs(depth.x) * (x1 - x0)
                                    + Math.abs(depth.y) * (y1 - y0)
                                    + Math.abs(depth.z) * (z1 - z0))
                            / 2;
                    int side = frustum.intersectAab(x0, y0, z0, x1, y1, z1);
                    if (side >= 0 || middle + half < nearest || middle - half > farthest) {
                        return MeshTree.Overlap.NONE;
                    }
                    boolean whole =
                            side == FrustumIntersection.INSIDE && middle - half >= nearest && middle + half <= farthest;
                    return whole ? MeshTree.Overlap.WHOLE : MeshTree.Overlap.PART;
                },
                (first, count) -> {
                    int last = runs.size() - 2;
                    if (last >= 0 && first - runs.get(last) - runs.get(last + 1) < SHORTEST_GAP) {
                        runs.array()[last + 1] = first + count - runs.get(last);
                    } else {
                        runs.add(first);
                        runs.add(count);
                    }
                });
        draw.mesh = tree.ordered();
        return !runs.isEmpty();
    }
}
