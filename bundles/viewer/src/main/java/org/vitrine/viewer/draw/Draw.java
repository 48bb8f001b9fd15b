package org.vitrine.viewer.draw;

import org.jspecify.annotations.Nullable;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.Stage;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.view.ViewOptions;

/** One draw of one mesh. Each drawer fills and reuses its own, so that a frame allocates nothing for each mesh. */
final class Draw {
    final PaintState pen;
    final Stage stage;

    /** Whether the view's section plane cuts it. */
    final boolean sectioned;

    Mesh mesh;

    @Nullable
    Placement placement;

    @Nullable
    Material front;

    @Nullable
    Material back;

    @Nullable
    Effect effect;

    int pickId;

    /** The number of world matrices that were sent for a batch, or 0. */
    int batched;

    /** The run of sorted triangles to draw in place of the mesh's own; a count of 0 means none. */
    int sortedFirst;

    int sortedCount;

    /** The first primitive and the count of each run of the mesh that is in sight; empty for the whole mesh. */
    final IntArray runs = new IntArray();

    Draw(PaintState pen, Stage stage, Mesh mesh, boolean sectioned) {
        this.pen = pen;
        this.stage = stage;
        this.mesh = mesh;
        this.sectioned = sectioned && pen.eye.section != null;
        front = pen.front;
        back = pen.back;
        effect = pen.effect;
        pickId = pen.pickId;
    }

    /** Takes a placement's materials and effect, or the pen's where it has none. */
    Draw of(Placement placed, Mesh shown) {
        placement = placed;
        mesh = shown;
        front = placed.material() != null ? placed.material() : pen.front;
        back = placed.backMaterial() != null ? placed.backMaterial() : pen.back;
        effect = placed.effect() != null ? placed.effect() : pen.effect;
        batched = 0;
        sortedCount = 0;
        runs.clear();
        return this;
    }

    /** Tells whether the default effect draws a placement once, with each vertex where the mesh is known to have it. */
    boolean isPlain() {
        return placement != null
                && !placement.isDeformed()
                && !Batch.isInstanced(mesh)
                && mesh.geometry().isReadable()
                && mesh.geometry().positions().components() == 3
                && stage == Stage.DEFAULT
                && effect == null
                && pen.eye.plan.options().get(ViewOptions.EFFECT).equals(ViewOptions.EFFECT.defaultText());
    }

    boolean isSkinned() {
        return placement != null && !placement.jointMatrices().isEmpty();
    }

    boolean isMorphed() {
        return placement != null && !mesh.geometry().morphTargets().isEmpty();
    }
}
