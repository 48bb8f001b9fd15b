package org.vitrine.api.geometry;

import java.util.List;
import java.util.Locale;
import org.joml.Matrix4fc;
import org.jspecify.annotations.Nullable;

/** An immutable range of a geometry and the way to draw it. Nodes that share one mesh are drawn in one batch. */
public final class Mesh {
    private record Measured(long revision, Bounds bounds) {}

    private final Geometry geometry;
    private final Topology topology;
    private final int first;
    private final int count;
    private final int firstInstance;
    private final int instanceCount;
    private final float width;
    private volatile @Nullable Measured measured;
    private volatile @Nullable MeshTree tree;
    private volatile @Nullable PoseBounds poseBounds;

    private Mesh(
            Geometry geometry,
            Topology topology,
            int first,
            int count,
            int firstInstance,
            int instanceCount,
            float width) {
        if (first < 0 || count < 0 || (long) first + count > geometry.elementCount()) {
            throw new IndexOutOfBoundsException("range of %d from %d is outside the %d elements of %s"
                    .formatted(count, first, geometry.elementCount(), geometry));
        }
        this.geometry = geometry;
        this.topology = topology;
        this.first = first;
        this.count = count;
        this.firstInstance = firstInstance;
        this.instanceCount = instanceCount;
        this.width = width;
    }

    /** Draws a whole geometry. */
    public static Mesh of(Geometry geometry, Topology topology) {
        return new Mesh(geometry, topology, 0, geometry.elementCount(), 0, 1, 0);
    }

    /** Draws a whole geometry as triangles. */
    public static Mesh triangles(Geometry geometry) {
        return of(geometry, Topology.TRIANGLES);
    }

    /** Draws a range of the geometry's indices, or of its vertices where it has none. */
    public Mesh withRange(int firstElement, int elementCount) {
        return new Mesh(geometry, topology, firstElement, elementCount, firstInstance, instanceCount, width);
    }

    /**
     * Draws several instances, which an effect tells apart by {@linkplain Attribute#perInstance instance attributes}.
     * Bounds and picking see one instance, so such a mesh is never culled.
     */
    public Mesh withInstances(int start, int instances) {
        if (start < 0 || instances < 0) {
            throw new IllegalArgumentException("cannot draw " + instances + " instances from " + start);
        }
        geometry.attributes().forEach((name, attribute) -> {
            if (attribute.divisor() > 0
                    && instances > 0
                    && start + (instances - 1L) / attribute.divisor() >= attribute.count()) {
                throw new IndexOutOfBoundsException("%d instances from %d overrun the %d elements of '%s'"
                        .formatted(instances, start, attribute.count(), name));
            }
        });
        return new Mesh(geometry, topology, first, count, start, instances, width);
    }

    /** Sets the size of points or the width of lines, in pixels; 0 leaves it to the view's options. */
    public Mesh withWidth(float pixels) {
        if (!(pixels >= 0)) {
            throw new IllegalArgumentException("a point size or line width cannot be " + pixels);
        }
        return new Mesh(geometry, topology, first, count, firstInstance, instanceCount, pixels);
    }

    public Geometry geometry() {
        return geometry;
    }

    public Topology topology() {
        return topology;
    }

    public int first() {
        return first;
    }

    public int count() {
        return count;
    }

    public int firstInstance() {
        return firstInstance;
    }

    public int instanceCount() {
        return instanceCount;
    }

    public float width() {
        return width;
    }

    /** Returns the points, segments or triangles of one instance. */
    public int primitiveCount() {
        return topology.primitiveCount(count);
    }

    /** Returns the vertex behind element 0 to {@code count() - 1} of the range. */
    public int vertex(int element) {
        Attribute indices = geometry.indices();
        return indices == null ? first + element : indices.getInt(first + element, 0);
    }

    /** Returns the vertex at one corner of a primitive, whatever the topology. */
    public int vertex(int primitive, int corner) {
        return vertex(topology.element(primitive, corner, count));
    }

    /** Returns the cached bounds of the finite vertices in the range; empty while a generator has not finished. */
    public Bounds bounds() {
        Measured known = measured;
        long revision = geometry.shapeRevision();
        if (known == null || known.revision != revision) {
            if (!geometry.isReadable()) {
                return Bounds.EMPTY;
            }
            geometry.check();
            known = new Measured(revision, Scans.bounds(this));
            measured = known;
        }
        return known.bounds;
    }

    /**
     * Returns a box around the mesh in a pose, from the reach of each joint and morph target and not from each vertex.
     *
     * @param joints the matrix of each joint, or none
     * @param morphWeights a weight for each morph target
     */
    public Bounds bounds(List<Matrix4fc> joints, float[] morphWeights) {
        PoseBounds known = poseBounds;
        if (known == null || known.revision != geometry.revision()) {
            known = new PoseBounds(this);
            poseBounds = known;
        }
        return known.at(joints, morphWeights);
    }

    /**
     * Returns the spatial tree of the primitives. It is made at the first call and after a change of the positions,
     * which reads every vertex.
     */
    public MeshTree tree() {
        MeshTree known = tree;
        if (known == null || known.revision != geometry.shapeRevision()) {
            known = new MeshTree(this);
            tree = known;
        }
        return known;
    }

    @Override
    public String toString() {
        return primitiveCount() + " " + topology.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
