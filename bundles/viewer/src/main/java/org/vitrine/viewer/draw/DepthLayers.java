package org.vitrine.viewer.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.joml.Vector3f;
import org.vitrine.api.Size;
import org.vitrine.api.effect.Stage;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Texture;
import org.vitrine.api.paint.Surface;
import org.vitrine.viewer.gl.Gpu;

/**
 * Draws the scene's blended surfaces in the right order at every pixel, even where they pass through each other.
 *
 * <p>Depth peeling (Everitt, 2001) finds the depths of the nearest layers. The surfaces are then drawn into the frame
 * once for each, from the back, keeping the fragments that are nearer to that layer than to its neighbours. So each
 * fragment is drawn once, with its own shader, blending and anti-aliasing. What lies past the last layer goes by triangle.
 */
final class DepthLayers {
    private static final int MOST = 8;
    private static final int MOST_IF_HUGE = 3;
    private static final long HUGE_TRIANGLES = 1_000_000;

    private final Gpu gpu;
    private final ListDrawer lists;
    private final List<Texture> depths = new ArrayList<>();

    DepthLayers(Gpu gpu, ListDrawer lists) {
        this.gpu = gpu;
        this.lists = lists;
    }

    /** Draws the blended surfaces, and has {@code contents} draw before, between and after their layers. */
    void draw(DrawList list, PaintState pen, Runnable contents) {
        boolean hurried = pen.eye.picking || pen.eye.plan.purpose() == FramePlan.Purpose.DRAFT;
        long primitives = list.blended.stream()
                .mapToLong(slot -> slot.shown.mesh().primitiveCount())
                .sum();
        int most = primitives > HUGE_TRIANGLES ? MOST_IF_HUGE : MOST;
        int count = list.blended.isEmpty() || hurried ? 0 : peel(list, pen, most);
        if (count == 0 || (count == 1 && list.contents.isEmpty())) {
            contents.run();
            lists.drawBlended(list, pen, Stage.DEFAULT, true, count == 0);
            return;
        }
        try {
            for (int layer = count - 1; layer >= -1; layer--) {
                pen.slice = slice(layer, count, 1, layer < 0);
                contents.run();
                if (layer >= 0) {
                    pen.slice = slice(layer, count, 0.5f, layer == 0);
                    lists.drawBlended(list, pen, Stage.DEFAULT, true, layer == most - 1);
                }
            }
        } finally {
            pen.slice = Map.of();
        }
    }

    /** Returns the parameters of {@code vitrine/slice.glsl}, for ends that lie a share of the way to the next layer. */
    private Map<String, Object> slice(int layer, int count, float share, boolean first) {
        return Map.of(
                "vt_sliceBefore", depths.get(Math.max(0, layer - 1)),
                "vt_slice", depths.get(Math.max(0, layer)),
                "vt_sliceAfter", depths.get(Math.min(count - 1, layer + 1)),
                "vt_sliceEnds", new Vector3f(first ? 1 : 0, layer == count - 1 ? 1 : 0, share));
    }

    /** Fills the depth textures, and returns how many of them hold anything. */
    private int peel(DrawList list, PaintState pen, int most) {
        Size size = pen.eye.target.size();
        if (!depths.isEmpty() && !depths.get(0).size().equals(size)) {
            release();
        }
        Stage depthOnly = Stage.DEFAULT.withEffect(Effects.DEPTH);
        try {
            for (int layer = 0; layer < most; layer++) {
                if (layer == depths.size()) {
                    depths.add(Texture.blank(size, PixelFormat.DEPTH32F));
                }
                pen.surface = Surface.ofDepth(depths.get(layer), 0);
                pen.activate(gpu);
                gpu.framebuffers().clear(null);
                Stage stage = layer == 0 ? depthOnly : depthOnly.beyond(depths.get(layer - 1));
                if (!gpu.framebuffers().drawsAnything(() -> lists.drawBlended(list, pen, stage, true, false))) {
                    return layer;
                }
            }
            return most;
        } finally {
            pen.surface = Surface.FRAME;
            pen.activate(gpu);
        }
    }

    void release() {
        depths.forEach(gpu::forget);
        depths.clear();
    }
}
