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
import org.vitrine.api.paint.Painting;
import org.vitrine.api.scene.Placement;
import org.vitrine.viewer.gl.Gpu;
import org.vitrine.viewer.plugins.Fault;

/** Culls a draw list against the pen's frustum, and draws what is left. */
final class ListDrawer implements AutoCloseable {
    /** Runs a node's own painting. */
    interface Hooks {
        void paint(Pen parent, Placement placement, Painting painting);
    }

    /** Fewer copies are not worth a second program. */
    private static final int SMALLEST_BATCH = 4;

    private final Gpu gpu;
    private final PassRunner runner;
    private final Details details;
    private final Hooks hooks;
    private final FrustumIntersection frustum = new FrustumIntersection();
    private final Matrix4f matrix = new Matrix4f();
    private final float[] scratch = new float[12];
    private final Map<Placement, Mesh> normalLines = new WeakHashMap<>();
    private ByteBuffer staging = MemoryUtil.memAlloc(64);

    ListDrawer(Gpu gpu, PassRunner runner, Details details, Hooks hooks) {
        this.gpu = gpu;
        this.runner = runner;
        this.details = details;
        this.hooks = hooks;
    }

    /** Draws the opaque surfaces and, in a stage that replaces nothing, the nodes' paintings and normals. */
    void drawOpaque(DrawList list, Pen pen, Stage stage, boolean ofScene) {
        if (!list.opaque.isEmpty()) {
            Draw draw = begin(pen, stage, list.opaque.get(0).placements.get(0), ofScene);
            for (int i = 0; i < list.opaque.size(); i++) {
                drawBatch(list.opaque.get(i), draw, ofScene);
            }
        }
        if (stage.effect() == null && stage.keys().isEmpty()) {
            for (Placement placement : list.painted) {
                paint(pen, placement, ofScene);
            }
            for (Placement placement : list.showingNormals) {
                drawNormals(pen, stage, placement, list.bounds());
            }
        }
    }

    void drawBlended(DrawList list, Pen pen, Stage stage, boolean ofScene) {
        if (list.blended.isEmpty()) {
            return;
        }
        Draw draw = begin(pen, stage, list.blended.get(0), ofScene);
        List<Placement> visible = list.blended.stream()
                .filter(placement -> Batch.isVisible(placement, frustum))
                .toList();
        boolean inOrder = stage.effect() == null && !pen.eye.picking && pen.eye.plan.detail() == 1;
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

    private Draw begin(Pen pen, Stage stage, Placement first, boolean ofScene) {
        runner.forget();
        frustum.set(pen.projection.mul(pen.view, matrix).mul(pen.model));
        return new Draw(pen, stage, first.mesh(), ofScene);
    }

    private void drawBatch(Batch batch, Draw draw, boolean ofScene) {
        List<Placement> placements = batch.placements;
        Placement first = placements.get(0);
        Mesh mesh = shown(first, draw.pen);
        if (placements.size() >= SMALLEST_BATCH && !draw.pen.eye.picking) {
            FloatBuffer rows = staging(48L * placements.size()).asFloatBuffer();
            int visible = batch.writeVisible(frustum, rows, scratch);
            if (visible == 0) {
                return;
            }
            gpu.vertices().setInstances(rows.flip());
            draw.of(first, mesh).batched = visible;
            if (run(draw, first, ofScene)) {
                return;
            }
        }
        for (int i = 0; i < placements.size(); i++) {
            Placement placement = placements.get(i);
            if (Batch.isVisible(placement, frustum)) {
                run(draw.of(placement, mesh), placement, ofScene);
            }
        }
    }

    private Mesh shown(Placement placement, Pen pen) {
        return details.at(placement.mesh(), pen.eye.plan.detail());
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

    private void paint(Pen pen, Placement placement, boolean ofScene) {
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

    private void drawNormals(Pen pen, Stage stage, Placement placement, Bounds scene) {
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
