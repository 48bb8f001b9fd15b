package org.vitrine.effects.captured;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;

/** Keeps the splats of one placement in order from far to near. A window goes on with the last order while the next is made. */
final class SplatOrder {
    private static final int ROW = 4096;
    private static final int LEVELS = 1 << 18;

    private final Attribute centers;
    private final int step;
    private Vector3fc sortedAlong = new Vector3f();
    private @Nullable CompletableFuture<Image> pending;
    private @Nullable Image order;

    /** Orders one splat of each {@code step}. */
    SplatOrder(Attribute centers, int step) {
        this.step = step;
        this.centers = centers;
    }

    /** Returns each splat's number in a texel, for an eye that looks along a direction of the splats' own space. */
    Image along(Vector3fc forward, Frame frame) {
        if (pending != null && (pending.isDone() || !frame.isOnScreen())) {
            order = pending.join();
            pending = null;
        }
        if (order == null || (!frame.isOnScreen() && !forward.equals(sortedAlong))) {
            order = sort(forward);
            sortedAlong = forward;
        } else if (pending == null && !forward.equals(sortedAlong, 1e-4f)) {
            Runnable redraw = frame.redraw();
            pending = CompletableFuture.supplyAsync(() -> sort(forward));
            var unused = pending.thenRun(redraw);
            sortedAlong = forward;
        }
        return order;
    }

    int count() {
        return (centers.count() + step - 1) / step;
    }

    private Image sort(Vector3fc forward) {
        int count = count();
        int[] keys = new int[count];
        float[] depths = new float[count];
        Vector3f center = new Vector3f();
        float near = Float.POSITIVE_INFINITY;
        float far = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            depths[i] = centers.get(i * step, center).dot(forward);
            near = Math.min(near, depths[i]);
            far = Math.max(far, depths[i]);
        }
        int[] starts = new int[LEVELS + 2];
        for (int i = 0; i < count; i++) {
            keys[i] = (int) ((far - depths[i]) / (far - near) * (LEVELS - 1));
            starts[keys[i] + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        int width = Math.min(ROW, count);
        int height = (count + width - 1) / width;
        ByteBuffer texels = ByteBuffer.allocate(4 * width * height).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < count; i++) {
            texels.putInt(4 * starts[keys[i]]++, i * step);
        }
        return Image.wrap(width, height, PixelFormat.R32I, texels);
    }
}
