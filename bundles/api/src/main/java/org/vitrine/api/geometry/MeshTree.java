package org.vitrine.api.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A tree of boxes over a mesh's primitives, in the mesh's own coordinates. It finds what a ray, a frustum or a point
 * comes near. Immutable, so any thread may use it.
 *
 * <p>Each leaf is a run of primitives, so that it can be drawn as a range. Scanners and exporters write neighbours
 * together, and then the file's own order serves; otherwise the primitives are sorted along a Z curve (Morton, 1966).
 */
public final class MeshTree {
    /** How a box lies to what is looked for. */
    public enum Overlap {
        NONE,
        PART,
        /** All of it counts, so there is no need to look closer. */
        WHOLE
    }

    /** Judges a box. It is asked from the root down. */
    @FunctionalInterface
    @ConsumerType
    public interface BoxTest {
        Overlap test(float minX, float minY, float minZ, float maxX, float maxY, float maxZ);
    }

    /** Takes primitives that follow each other in the tree's order. */
    @FunctionalInterface
    @ConsumerType
    public interface Runs {
        void accept(int first, int count);
    }

    private static final int LEAF = 64;
    private static final int BITS_AN_AXIS = 7;

    /** The file's order is given up if a line through the mesh would meet more leaves than this. */
    private static final int MOST_LEAVES_MET = 200;

    final long revision;
    private final Mesh mesh;
    private final int count;
    private final int firstLeaf;

    /** Six floats a node. Node 1 is the root, and the children of node n are 2n and 2n + 1. */
    private final float[] boxes;

    private final int @Nullable [] order;
    private volatile @Nullable Mesh ordered;

    MeshTree(Mesh mesh) {
        this.mesh = mesh;
        revision = mesh.geometry().shapeRevision();
        count = mesh.primitiveCount();
        firstLeaf = Math.max(1, Integer.highestOneBit(Math.max(1, (count - 1) / LEAF)) * 2);
        boxes = new float[12 * firstLeaf];
        order = measure(null) > MOST_LEAVES_MET * area(1) ? sort() : null;
        if (order != null) {
            measure(order);
        }
    }

    /** Reports the runs whose boxes pass a test, in rising order. */
    public void search(BoxTest test, Runs found) {
        search(1, test, found, null);
    }

    /** Reports the runs nearest to a point first, so that a test which narrows as it finds things ends early. */
    public void search(Vector3fc from, BoxTest test, Runs found) {
        search(1, test, found, from);
    }

    private void search(int node, BoxTest test, Runs found, @Nullable Vector3fc from) {
        int at = 6 * node;
        Overlap overlap = boxes[at] > boxes[at + 3]
                ? Overlap.NONE
                : test.test(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3], boxes[at + 4], boxes[at + 5]);
        if (overlap == Overlap.PART && node < firstLeaf) {
            int nearer = from != null && distance(2 * node + 1, from) < distance(2 * node, from) ? 1 : 0;
            search(2 * node + nearer, test, found, from);
            search(2 * node + 1 - nearer, test, found, from);
        } else if (overlap != Overlap.NONE) {
            int levels = Integer.numberOfLeadingZeros(node) - Integer.numberOfLeadingZeros(firstLeaf);
            int first = ((node << levels) - firstLeaf) * LEAF;
            found.accept(first, (int) Math.min((long) LEAF << levels, count - first));
        }
    }

    private float distance(int node, Vector3fc point) {
        float squares = 0;
        for (int axis = 0; axis < 3; axis++) {
            float gap = Math.max(
                    0,
                    Math.max(boxes[6 * node + axis] - point.get(axis), point.get(axis) - boxes[6 * node + 3 + axis]));
            squares += gap * gap;
        }
        return squares;
    }

    /** Returns the mesh's number for the primitive at a place in the tree's order. */
    public int primitive(int place) {
        return order == null ? place : order[place];
    }

    /** Returns the mesh as separate points, segments or triangles in the tree's order, so that a run is a range. */
    public Mesh ordered() {
        int corners = mesh.topology().corners();
        Topology separate = corners == 1 ? Topology.POINTS : corners == 2 ? Topology.LINES : Topology.TRIANGLES;
        Mesh known = order == null && mesh.topology() == separate ? mesh : ordered;
        if (known == null) {
            boolean direct = corners == 1 && mesh.geometry().indices() == null && mesh.first() == 0;
            int[] vertices = direct && order != null ? order : new int[corners * count];
            if (vertices != order) {
                Arrays.setAll(vertices, i -> mesh.vertex(primitive(i / corners), i % corners));
            }
            known = Mesh.of(
                            mesh.geometry().toBuilder()
                                    .withoutFields()
                                    .indices(vertices)
                                    .build(),
                            separate)
                    .withWidth(mesh.width());
            ordered = known;
        }
        return known;
    }

    /** Fills the boxes, and returns the area of all leaves. */
    private double measure(int @Nullable [] sequence) {
        IntStream leaves = IntStream.range(0, firstLeaf);
        (count > 1 << 18 ? leaves.parallel() : leaves).forEach(leaf -> measureLeaf(leaf, sequence));
        double area = 0;
        for (int node = 2 * firstLeaf - 1; node > 1; node--) {
            area += node >= firstLeaf ? area(node) : 0;
            for (int i = 0; node % 2 == 0 && i < 6; i++) {
                float one = boxes[6 * node + i];
                float other = boxes[6 * node + 6 + i];
                boxes[3 * node + i] = i < 3 ? Math.min(one, other) : Math.max(one, other);
            }
        }
        return area;
    }

    private void measureLeaf(int leaf, int @Nullable [] sequence) {
        Attribute positions = mesh.geometry().positions();
        int corners = mesh.topology().corners();
        int at = 6 * (firstLeaf + leaf);
        Arrays.fill(boxes, at, at + 3, Float.POSITIVE_INFINITY);
        Arrays.fill(boxes, at + 3, at + 6, Float.NEGATIVE_INFINITY);
        for (long place = (long) leaf * LEAF; place < Math.min(count, (leaf + 1L) * LEAF); place++) {
            int primitive = sequence == null ? (int) place : sequence[(int) place];
            for (int corner = 0; corner < corners; corner++) {
                int vertex = mesh.vertex(primitive, corner);
                for (int axis = 0; axis < 3; axis++) {
                    float value = positions.get(vertex, axis);
                    if (value < boxes[at + axis] && Float.isFinite(value)) {
                        boxes[at + axis] = value;
                    }
                    if (value > boxes[at + 3 + axis] && Float.isFinite(value)) {
                        boxes[at + 3 + axis] = value;
                    }
                }
            }
        }
    }

    private double area(int node) {
        double x = boxes[6 * node + 3] - boxes[6 * node];
        double y = boxes[6 * node + 4] - boxes[6 * node + 1];
        double z = boxes[6 * node + 5] - boxes[6 * node + 2];
        return x >= 0 && y >= 0 && z >= 0 ? x * y + y * z + z * x : 0;
    }

    /** Counts the primitives into cells, working each one's cell out twice in place of keeping it. */
    private int[] sort() {
        int[] starts = new int[(1 << (3 * BITS_AN_AXIS)) + 1];
        for (int primitive = 0; primitive < count; primitive++) {
            starts[cell(primitive) + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] sorted = new int[count];
        for (int primitive = 0; primitive < count; primitive++) {
            sorted[starts[cell(primitive)]++] = primitive;
        }
        return sorted;
    }

    private int cell(int primitive) {
        int vertex = mesh.vertex(primitive, 0);
        int code = 0;
        for (int axis = 0; axis < 3; axis++) {
            float share = (mesh.geometry().positions().get(vertex, axis) - boxes[6 + axis])
                    / (boxes[9 + axis] - boxes[6 + axis]);
            int bits = Math.max(0, Math.min((1 << BITS_AN_AXIS) - 1, (int) (share * (1 << BITS_AN_AXIS))));
            bits = (bits | (bits << 8)) & 0x00F00F;
            bits = (bits | (bits << 4)) & 0x0C30C3;
            code |= ((bits | (bits << 2)) & 0x249249) << axis;
        }
        return code;
    }
}
