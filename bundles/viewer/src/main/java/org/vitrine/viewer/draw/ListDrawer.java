package org.vitrine.viewer.draw;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.joml.FrustumIntersection;
import org.joml.Matrix4f;
import org.lwjgl.system.MemoryUtil;
import org.vitrine.api.effect.ShaderException;
import org.vitrine.api.effect.Stage;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.paint.Painting;
import org.vitrine.api.scene.Placement;
import org.vitrine.viewer.gl.Gpu;
import org.vitrine.viewer.plugins.Fault;

/** Culls a draw list against the pen's frustum, and draws what is left. */
final class ListDrawer implements AutoCloseable {
    /** Runs a node's own painting. */
    interface Hooks {
        void paint(PaintState parent, Placement placement, Painting painting);
    }

    /** Fewer copies are not worth a second program. */
    private static final int SMALLEST_BATCH = 4;

    private static final int THINNED_BATCH = 64;
    private static final float LEAST_KEPT = 0.1f;
    private static final double GOLDEN = 0.6180339887498949;

    private final Gpu gpu;
    private final Matrix4f clip = new Matrix4f();
    private final PassRunner runner;
    private final LevelsOfDetail levels;
    private final Hooks hooks;
    private final FrustumIntersection frustum = new FrustumIntersection();
    private final CloudDrawer clouds;
    private final Matrix4f matrix = new Matrix4f();
    private final float[] scratch = new float[12];
    private final Map<Placement, Mesh> normalLines = new WeakHashMap<>();
    private ByteBuffer staging = MemoryUtil.memAlloc(64);

    ListDrawer(Gpu gpu, PassRunner runner, LevelsOfDetail levels, Hooks hooks) {
        this.gpu = gpu;
        this.runner = runner;
        this.levels = levels;
        this.hooks = hooks;
        clouds = new CloudDrawer(gpu, levels, clip, frustum);
    }

    /** Draws the opaque surfaces and, in a stage that replaces nothing, the nodes' paintings and normals. */
    void drawOpaque(DrawList list, PaintState pen, Stage stage, boolean ofScene) {
        if (!list.opaque.isEmpty()) {
            Draw draw = begin(pen, stage, list.opaque.get(0).slots.get(0).shown, ofScene);
            for (int i = 0; i < list.opaque.size(); i++) {
                drawBatch(list.opaque.get(i), draw, ofScene);
            }
        }
        if (stage.effect() == null && stage.keys().isEmpty()) {
            for (Slot slot : list.painted) {
                paint(pen, slot.shown, ofScene);
            }
            for (Slot slot : list.showingNormals) {
                drawNormals(pen, stage, slot.shown, list.bounds());
            }
        }
    }

    /** Draws one mesh of the scene, which stands in for content that no plugin draws. */
    void drawAlone(Placement placement, PaintState pen) {
        drawInSight(begin(pen, Stage.DEFAULT, placement, true), placement, true);
    }

    /** Draws the blended surfaces from far to near: whole meshes or, if {@code sorted}, triangle by triangle. */
    void drawBlended(DrawList list, PaintState pen, Stage stage, boolean ofScene, boolean sorted) {
        if (list.blended.isEmpty()) {
            return;
        }
        Draw draw = begin(pen, stage, list.blended.get(0).shown, ofScene);
        List<Placement> visible = list.blended.stream()
                .map(slot -> slot.shown)
                .filter(placement -> Batch.isVisible(placement, frustum))
                .toList();
        boolean inOrder = sorted && stage.effect() == null && !pen.eye.picking && pen.eye.plan.detail() == 1;
        BlendOrder order = new BlendOrder(visible, pen.view.mul(pen.model, matrix), inOrder);
        gpu.vertices()
                .setSortedIndices(staging(4L * order.indices().length)
                        .asIntBuffer()
                        .put(order.indices())
                        .flip());
        for (BlendOrder.Run run : order.runs()) {
            draw.of(run.placement(), shown(run.placement(), pen));
            draw.sortedFirst = run.firstTriangle();
            draw.sortedCount = run.triangles();
            run(draw, run.placement(), ofScene);
        }
    }

    private Draw begin(PaintState pen, Stage stage, Placement first, boolean ofScene) {
        runner.forget();
        frustum.set(pen.projection.mul(pen.view, clip).mul(pen.model));
        return new Draw(pen, stage, first.mesh(), ofScene);
    }

    private void drawBatch(Batch batch, Draw draw, boolean ofScene) {
        List<Slot> slots = batch.slots;
        Placement first = slots.get(0).shown;
        Mesh mesh = shown(first, draw.pen);
        // Where even the coarsest level is too much for a draft, it leaves out some of the many copies.
        float share = draw.pen.eye.plan.detail() * first.mesh().primitiveCount() / Math.max(1, mesh.primitiveCount());
        float kept = slots.size() < THINNED_BATCH || mesh == first.mesh() ? 1 : Math.max(LEAST_KEPT, share);
        if (slots.size() >= SMALLEST_BATCH && !draw.pen.eye.picking) {
            FloatBuffer rows = staging(48L * slots.size()).asFloatBuffer();
            int visible =
                    batch.writeVisible(frustum, slot -> kept >= 1 || slot.index * GOLDEN % 1 < kept, rows, scratch);
            if (visible == 0) {
                return;
            }
            gpu.vertices().setInstances(rows.flip());
            draw.of(first, mesh).batched = visible;
            if (run(draw, first, ofScene)) {
                return;
            }
        }
        for (int i = 0; i < slots.size(); i++) {
            if (Batch.isVisible(slots.get(i).shown, frustum)) {
                drawInSight(draw, slots.get(i).shown, ofScene);
            }
        }
    }

    private void drawInSight(Draw draw, Placement placement, boolean ofScene) {
        if (ofScene && clouds.suits(draw, placement)) {
            clouds.draw(draw, placement, seen -> run(seen, placement, true));
        } else if (InSight.pays(placement, placement.mesh(), frustum)) {
            boolean thinned = draw.pen.eye.plan.detail() < 1 && placement.mesh().topology() == Topology.POINTS;
            InSight.draw(draw, placement, clip, thinned, levels::at, part -> run(part, placement, ofScene));
        } else {
            run(draw.of(placement, shown(placement, draw.pen)), placement, ofScene);
        }
    }

    private Mesh shown(Placement placement, PaintState pen) {
        return levels.at(placement.mesh(), pen.eye.plan.detail());
    }

    /** Blames the node for what goes wrong, unless the effect came with the stage or the tree came from a painter. */
    private boolean run(Draw draw, Placement placement, boolean ofScene) {
        FramePlan.Host host = draw.pen.eye.plan.host();
        if (ofScene && host.isBroken(placement.node())) {
            return true;
        }
        if (ofScene && draw.pen.eye.picking) {
            draw.pickId = PickIds.FIRST_OF_SCENE | (placement.path().hashCode() & (PickIds.FIRST_OF_SCENE - 1));
        }
        try {
            return runner.draw(draw);
        } catch (RuntimeException e) {
            boolean stagesFault = e instanceof ShaderException && draw.stage.effect() != null;
            throw ofScene && !stagesFault ? Fault.of(host.ownerOf(placement.node()), e) : e;
        }
    }

    private void paint(PaintState pen, Placement placement, boolean ofScene) {
        FramePlan.Host host = pen.eye.plan.host();
        Painting painting = placement.node().painting();
        if (painting == null || (ofScene && host.isBroken(placement.node()))) {
            return;
        }
        try {
            hooks.paint(pen, placement, painting);
        } catch (RuntimeException | Error e) {
            if (ofScene) {
                throw Fault.of(host.ownerOf(placement.node()), e);
            }
            throw e;
        }
    }

    private void drawNormals(PaintState pen, Stage stage, Placement placement, Bounds scene) {
        if (placement.mesh().geometry().isReadable()) {
            Mesh lines = normalLines.computeIfAbsent(placement, key -> NormalLines.of(key, scene.radius()));
            Draw draw = new Draw(pen, stage, lines, false);
            draw.front = NormalLines.MATERIAL;
            draw.effect = null;
            runner.forget();
            runner.draw(draw);
        }
    }

    private ByteBuffer staging(long bytes) {
        if (staging.capacity() < bytes) {
            staging = MemoryUtil.memRealloc(staging, Math.toIntExact(bytes));
        }
        return staging.clear();
    }

    @Override
    public void close() {
        MemoryUtil.memFree(staging);
    }
}
