package org.vitrine.viewer.draw;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.viewer.gl.GlState;
import org.vitrine.viewer.gl.Gpu;

/**
 * Reduces a mesh that is finer than the picture to the triangles that may cover a sample. The others make no fragment,
 * so the picture is the same. A software driver would shade all their vertices first, on one thread.
 */
final class TriangleSieve {
    private static final int FEWEST_TRIANGLES = 200_000;
    private static final int BLOCK = 4096;
    private static final int PER_TASK = 16 * BLOCK;

    /** Places are whole numbers of steps, and a pixel has 256 of them: the precision to which drivers snap. */
    private static final int PIXEL_BITS = 8;

    private static final int PIXEL = 1 << PIXEL_BITS;
    private static final int FARTHEST = 16_384 * PIXEL;
    private static final int WIDEST_MARGIN = PIXEL / 16;

    /** What rounding may move a vertex by, here and in a shader together, as a share of its largest coordinate. */
    private static final float ROUNDING = 0x1p-21f;

    /** A triangle that is wider or higher is kept untested. */
    private static final int LARGEST_TESTED = 4 * PIXEL;

    private final Mesh mesh;
    private final Matrix4f toSteps;

    /** The x and y of each sample within a pixel. */
    private final int[] samples;

    private final boolean keepsAnticlockwise;
    private final boolean keepsClockwise;

    /** How far from its place here the driver may put a vertex. */
    private final int margin;

    private TriangleSieve(Mesh mesh, Matrix4f toSteps, float[] samples, int margin, GlState state) {
        this.mesh = mesh;
        this.toSteps = toSteps;
        this.samples = new int[samples.length];
        Arrays.setAll(this.samples, i -> Math.round(samples[i] * PIXEL));
        this.margin = margin;
        keepsAnticlockwise = state.draws(false);
        keepsClockwise = state.draws(true);
    }

    /**
     * Returns a sieve for a draw whose state has been set, or null where one would not pay or could not be trusted.
     *
     * @param model from the mesh's coordinates to the world's
     */
    static @Nullable TriangleSieve of(Draw draw, Matrix4fc model, Gpu gpu) {
        Mesh mesh = draw.mesh;
        if (mesh.topology() != Topology.TRIANGLES || mesh.primitiveCount() < FEWEST_TRIANGLES || !gpu.isSoftware()) {
            return null;
        }
        PaintState pen = draw.pen;
        float[] samples = pen.eye.target.samplePositions();
        long sampleCount = (long) pen.viewport.width() * pen.viewport.height() * samples.length / 2;
        if (mesh.primitiveCount() < sampleCount
                || mesh.count() < mesh.geometry().vertexCount()
                || !draw.isPlain()
                || pen.texture() != null
                || gpu.state().isWireframe()) {
            return null;
        }
        Matrix4f fromEye = new Matrix4f()
                .scaling(pen.viewport.width() * PIXEL / 2f, pen.viewport.height() * PIXEL / 2f, 1)
                .translate(1, 1, 0)
                .mul(pen.projection);
        Matrix4f toSteps = fromEye.mul(pen.view, new Matrix4f()).mul(model);
        float error = largestError(mesh.bounds(), model, pen.view, fromEye, toSteps);
        return error < WIDEST_MARGIN ? new TriangleSieve(mesh, toSteps, samples, 2 + (int) error, gpu.state()) : null;
    }

    /** Returns what rounding may move a vertex by, in steps; infinity if one may be behind the eye or far aside. */
    private static float largestError(
            Bounds box, Matrix4fc model, Matrix4fc view, Matrix4fc fromEye, Matrix4fc toSteps) {
        Vector3f scale = model.getScale(new Vector3f());
        float offsets = model.getTranslation(new Vector3f()).length()
                + view.getTranslation(new Vector3f()).length();
        float stepsPerUnit = Math.max(
                fromEye.getRow(0, new Vector3f()).length(),
                fromEye.getRow(1, new Vector3f()).length());
        float error = 0;
        for (int i = 0; i < 8; i++) {
            Vector3f corner = box.corner(i, new Vector3f());
            Vector4f seen = new Vector4f(corner, 1).mul(toSteps);
            if (!(Math.abs(seen.x) < FARTHEST * seen.w && Math.abs(seen.y) < FARTHEST * seen.w)) {
                return Float.POSITIVE_INFINITY;
            }
            error = Math.max(error, ROUNDING * (corner.mul(scale).length() + offsets) * stepsPerUnit / seen.w);
        }
        return error;
    }

    /** Returns the vertices of the triangles that are kept, in the mesh's order. */
    IntArray sift() {
        int vertices = mesh.geometry().vertexCount();
        int[] places = new int[Math.multiplyExact(2, vertices)];
        starts(vertices).forEach(from -> project(from, from + Math.min(PER_TASK, vertices - from), places));
        int triangles = mesh.primitiveCount();
        IntArray kept = new IntArray();
        starts(triangles)
                .mapToObj(from -> sift(from, from + Math.min(PER_TASK, triangles - from), places))
                .toList()
                .forEach(kept::addAll);
        return kept;
    }

    private static IntStream starts(int count) {
        return IntStream.range(0, 1 + (count - 1) / PER_TASK).parallel().map(task -> task * PER_TASK);
    }

    private void project(int from, int to, int[] places) {
        float[] xyz = new float[3 * BLOCK];
        for (int first = from; first < to; first += BLOCK) {
            int length = Math.min(BLOCK, to - first);
            project(mesh.geometry().positions().read(first, length, xyz), length, places, 2 * first);
        }
    }

    private void project(float[] xyz, int length, int[] places, int start) {
        Matrix4f m = toSteps;
        for (int i = 0, at = start; i < 3 * length; i += 3, at += 2) {
            float x = xyz[i];
            float y = xyz[i + 1];
            float z = xyz[i + 2];
            float scale = 1 / (m.m03() * x + m.m13() * y + m.m23() * z + m.m33());
            places[at] = (int) ((m.m00() * x + m.m10() * y + m.m20() * z + m.m30()) * scale);
            places[at + 1] = (int) ((m.m01() * x + m.m11() * y + m.m21() * z + m.m31()) * scale);
        }
    }

    private IntArray sift(int from, int to, int[] places) {
        Attribute indices = mesh.geometry().indices();
        int[] corners = new int[3 * BLOCK];
        IntArray kept = new IntArray();
        for (int first = from; first < to; first += BLOCK) {
            int start = mesh.first() + 3 * first;
            int length = 3 * Math.min(BLOCK, to - first);
            if (indices == null) {
                Arrays.setAll(corners, i -> start + i);
            } else {
                indices.read(start, length, corners);
            }
            keep(corners, length, places, kept);
        }
        return kept;
    }

    private void keep(int[] corners, int length, int[] places, IntArray kept) {
        for (int i = 0; i < length; i += 3) {
            if (mayShow(places, 2 * corners[i], 2 * corners[i + 1], 2 * corners[i + 2])) {
                kept.add(corners[i], corners[i + 1], corners[i + 2]);
            }
        }
    }

    private boolean mayShow(int[] places, int a, int b, int c) {
        int ax = places[a];
        int bx = places[b];
        int cx = places[c];
        int ay = places[a + 1];
        int by = places[b + 1];
        int cy = places[c + 1];
        int left = Math.min(ax, Math.min(bx, cx)) - margin;
        int right = Math.max(ax, Math.max(bx, cx)) + margin;
        int bottom = Math.min(ay, Math.min(by, cy)) - margin;
        int top = Math.max(ay, Math.max(by, cy)) + margin;
        if (right - left > LARGEST_TESTED || top - bottom > LARGEST_TESTED) {
            return true;
        }
        int[] within = samples;
        for (int s = 0; s < within.length; s += 2) {
            for (int x = left + ((within[s] - left) & (PIXEL - 1)); x <= right; x += PIXEL) {
                for (int y = bottom + ((within[s + 1] - bottom) & (PIXEL - 1)); y <= top; y += PIXEL) {
                    int slack = 2 * margin * (right - left + top - bottom);
                    if (mayCover(ax - x, ay - y, bx - x, by - y, cx - x, cy - y, slack)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Takes the corners as seen from a sample, and the most by which the margin can change a cross product of two. */
    private boolean mayCover(int ax, int ay, int bx, int by, int cx, int cy, int slack) {
        int ab = ax * by - ay * bx;
        int bc = bx * cy - by * cx;
        int ca = cx * ay - cy * ax;
        return (keepsAnticlockwise && Math.min(ab, Math.min(bc, ca)) >= -slack)
                || (keepsClockwise && Math.max(ab, Math.max(bc, ca)) <= slack);
    }
}
