package org.vitrine.viewer.draw;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Rect;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Mesh;

/**
 * Reduces a huge cloud to the points that a frame will show: the nearest in each quarter of a pixel, which hides the others there. The
 * driver then gets some hundred thousand points, and never holds the cloud. It is several times quicker than a software
 * driver, and spares a card's memory.
 */
final class PointSieve {
    private static final int BLOCK = 4096;
    private static final int MOST_THREADS = 4;
    private static final int MOST_CELLS = 4_000_000;

    /** For each cell, its nearest point and how near that is: 1 at the near plane, and 0 for none. */
    private static final class Cells {
        final float[] nearness;
        final int[] vertices;
        final int[] blockPlaces = new int[BLOCK];
        final float[] blockNearness = new float[BLOCK];

        Cells(int count) {
            nearness = new float[count];
            vertices = new int[count];
        }
    }

    private final Mesh mesh;
    private final IntArray runs;
    private final int width;
    private final int height;

    /** From the mesh's coordinates to those of the cells, and to a nearness. */
    private final Matrix4f toCells;

    private final @Nullable Vector4f plane;

    /** Takes a draw of one placement, whose runs, if it has any, limit the points that are looked at. */
    PointSieve(Draw draw, Matrix4fc worldFromMesh, Matrix4fc clipFromMesh) {
        mesh = draw.mesh;
        runs = draw.runs.isEmpty() ? IntArray.wrap(new int[] {0, mesh.count()}) : draw.runs;
        EyeSetup eye = draw.pen.eye;
        Rect viewport = draw.pen.viewport;
        // Points in one quarter of a pixel cover much the same pixels and samples.
        int split = 4L * viewport.width() * viewport.height() > MOST_CELLS ? 1 : 2;
        int margin = (int) Math.ceil(eye.pixelScale * (mesh.width() > 0 ? mesh.width() : eye.pointSize));
        width = split * (viewport.width() + 2 * margin);
        height = split * (viewport.height() + 2 * margin);
        toCells = new Matrix4f()
                .scaling(split, split, 1)
                .translate(margin, margin, 0)
                .scale(viewport.width() / 2f, viewport.height() / 2f, -0.5f)
                .translate(1, 1, -1)
                .mul(clipFromMesh);
        plane = draw.sectioned && eye.section != null ? new Vector4f(eye.section).mulTranspose(worldFromMesh) : null;
    }

    /** Returns a mesh of the points that may show, with buffers of its own. */
    Mesh sift() {
        long count = 0;
        for (int run = 0; run < runs.size(); run += 2) {
            count += runs.get(run + 1);
        }
        return PointCopies.of(mesh, count < (long) width * height / 4 ? all() : nearest());
    }

    private int[] all() {
        IntArray vertices = new IntArray();
        for (int run = 0; run < runs.size(); run += 2) {
            for (int i = 0; i < runs.get(run + 1); i++) {
                vertices.add(mesh.vertex(runs.get(run) + i));
            }
        }
        return vertices.toArray();
    }

    private int[] nearest() {
        int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
        Cells[] shares = IntStream.range(0, threads)
                .parallel()
                .mapToObj(share -> nearest(share, threads))
                .toArray(Cells[]::new);
        IntArray vertices = new IntArray();
        for (int cell = 0; cell < width * height; cell++) {
            Cells best = shares[0];
            for (int share = 1; share < threads; share++) {
                best = shares[share].nearness[cell] > best.nearness[cell] ? shares[share] : best;
            }
            if (best.nearness[cell] > 0) {
                vertices.add(best.vertices[cell]);
            }
        }
        return vertices.toArray();
    }

    /** Goes through one thread's share of the blocks. */
    private Cells nearest(int share, int threads) {
        Cells cells = new Cells(width * height);
        Attribute positions = mesh.geometry().positions();
        float[] xyz = new float[3 * BLOCK];
        int[] vertices = new int[BLOCK];
        int block = 0;
        for (int run = 0; run < runs.size(); run += 2) {
            for (int done = 0; done < runs.get(run + 1); done += BLOCK) {
                if (block++ % threads == share) {
                    int length = Math.min(BLOCK, runs.get(run + 1) - done);
                    read(positions, runs.get(run) + done, length, vertices, xyz);
                    project(xyz, vertices, length, cells);
                }
            }
        }
        return cells;
    }

    private void read(Attribute positions, int first, int length, int[] vertices, float[] xyz) {
        if (mesh.geometry().indices() == null) {
            int start = mesh.first() + first;
            positions.read(start, length, xyz);
            for (int i = 0; i < length; i++) {
                vertices[i] = start + i;
            }
            return;
        }
        for (int i = 0; i < length; i++) {
            vertices[i] = mesh.vertex(first + i);
            for (int axis = 0; axis < 3; axis++) {
                xyz[3 * i + axis] = positions.get(vertices[i], axis);
            }
        }
    }

    /** Projects a whole block before it touches the cells, so that the waits for their memory overlap. */
    private void project(float[] xyz, int[] vertices, int length, Cells cells) {
        Matrix4f m = toCells;
        int[] places = cells.blockPlaces;
        float[] nearness = cells.blockNearness;
        Arrays.fill(nearness, 0);
        for (int i = 0; i < length; i++) {
            float x = xyz[3 * i];
            float y = xyz[3 * i + 1];
            float z = xyz[3 * i + 2];
            float scale = 1 / (m.m03() * x + m.m13() * y + m.m23() * z + m.m33());
            float column = (m.m00() * x + m.m10() * y + m.m20() * z + m.m30()) * scale;
            float row = (m.m01() * x + m.m11() * y + m.m21() * z + m.m31()) * scale;
            float near = (m.m02() * x + m.m12() * y + m.m22() * z + m.m32()) * scale;
            if (scale > 0
                    && column >= 0
                    && column < width
                    && row >= 0
                    && row < height
                    && near <= 1
                    && (plane == null || plane.dot(x, y, z, 1) >= 0)) {
                places[i] = ((int) row) * width + (int) column;
                nearness[i] = near;
            }
        }
        float[] known = cells.nearness;
        for (int i = 0; i < length; i++) {
            if (nearness[i] > known[places[i]]) {
                known[places[i]] = nearness[i];
                cells.vertices[places[i]] = vertices[i];
            }
        }
    }
}
