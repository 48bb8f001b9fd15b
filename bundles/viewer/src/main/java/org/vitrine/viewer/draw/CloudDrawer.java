package org.vitrine.viewer.draw;

import java.util.function.Consumer;
import org.joml.FrustumIntersection;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.scene.Placement;
import org.vitrine.viewer.gl.Gpu;

/** Draws huge clouds through a {@link PointSieve}, so that the driver never holds one. */
final class CloudDrawer {
    private static final int SMALLEST_IN_SOFTWARE = 2_000_000;
    private static final int SMALLEST_ON_A_CARD = 50_000_000;

    private final Gpu gpu;
    private final LevelsOfDetail levels;
    private final Matrix4fc clipFromWorld;
    private final FrustumIntersection frustum;

    /** Takes a matrix and its frustum, which the caller keeps up to date. */
    CloudDrawer(Gpu gpu, LevelsOfDetail levels, Matrix4fc clipFromWorld, FrustumIntersection frustum) {
        this.gpu = gpu;
        this.levels = levels;
        this.clipFromWorld = clipFromWorld;
        this.frustum = frustum;
    }

    /** Tells whether a placement is a huge cloud that is drawn plainly: opaque, and each point where the mesh has it. */
    boolean suits(Draw draw, Placement placement) {
        Mesh mesh = placement.mesh();
        return mesh.topology() == Topology.POINTS
                && mesh.count() >= (gpu.isSoftware() ? SMALLEST_IN_SOFTWARE : SMALLEST_ON_A_CARD)
                && draw.of(placement, mesh).isPlain()
                && PassRunner.frontOf(draw).alphaMode() == AlphaMode.OPAQUE;
    }

    /** Has the points that will show drawn by {@code run}. */
    void draw(Draw draw, Placement placement, Consumer<Draw> run) {
        FramePlan plan = draw.pen.eye.plan;
        Mesh whole = placement.mesh();
        // No draft has time for all of the cloud, and sifting all of it needs no tree.
        Mesh shown = plan.purpose() == FramePlan.Purpose.DRAFT ? levels.below(whole, plan.detail()) : whole;
        if (shown != whole && InSight.pays(placement, whole, frustum)) {
            InSight.draw(draw, placement, clipFromWorld, true, levels::below, part -> sift(part, placement, run));
        } else {
            sift(draw.of(placement, shown), placement, run);
        }
    }

    private void sift(Draw draw, Placement placement, Consumer<Draw> run) {
        Matrix4fc world = placement.worldMatrix();
        Mesh seen = new PointSieve(draw, world, clipFromWorld.mul(world, new Matrix4f())).sift();
        if (seen.count() > 0) {
            run.accept(draw.of(placement, seen));
            seen.geometry().buffers().forEach(gpu::forget);
        }
    }
}
