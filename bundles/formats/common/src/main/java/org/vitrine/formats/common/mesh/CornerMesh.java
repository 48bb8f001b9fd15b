package org.vitrine.formats.common.mesh;

import java.io.IOException;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.build.Triangulator;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.DataBuffer;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.TextureMap;
import org.vitrine.formats.common.Parallel;

/**
 * Faces as modelling programs store them: each corner names a position, and has a normal, texture coordinates and a
 * colour of its own. Corners that agree in every value become one vertex.
 *
 * <p>Give it the attributes, then call {@link #build} once.
 */
public final class CornerMesh {
    /** The primitives of one kind that use one material slot. */
    public static final class Piece {
        private final int slot;
        private final Mesh mesh;
        private final Map<Integer, Mesh> withTangents = new HashMap<>();

        private Piece(int slot, Mesh mesh) {
            this.slot = slot;
            this.mesh = mesh;
        }

        public int slot() {
            return slot;
        }

        /** Returns the mesh, with tangents if the material has a normal map. */
        public Mesh meshFor(@Nullable Material material) {
            TextureMap bumps = material == null ? null : material.maps().get(MapSlot.NORMAL);
            return bumps == null
                    ? mesh
                    : withTangents.computeIfAbsent(
                            bumps.coordinateSet(), set -> Tangents.add(mesh, "texCoord" + set, true));
        }
    }

    private static final int VERTICES_PER_THREAD = 1 << 15;
    private static final List<Topology> BY_CORNERS = List.of(Topology.POINTS, Topology.LINES, Topology.TRIANGLES);

    private final SceneSource source;
    private final float[] positions;
    private final int[] corners;
    private final Map<String, CornerValues> attributes = new LinkedHashMap<>();

    /**
     * Takes x, y and z of each position, and the position index of each corner. The caller has checked the indices.
     * Neither array is changed.
     */
    public CornerMesh(SceneSource source, float[] positions, int[] corners) {
        this.source = source;
        this.positions = positions;
        this.corners = corners;
    }

    /** Sets one of the attributes that {@link Geometry} names. */
    public void set(String attribute, CornerValues values) {
        attributes.put(attribute, values);
    }

    /**
     * Joins the corners and cuts the faces into triangles. A face of two corners is a line, and one of one a point.
     *
     * @param faceStarts the first corner of each face, and last the number of corners
     * @param slots the material slot of each face, from 0; null puts all in slot 0
     */
    public List<Piece> build(int[] faceStarts, int @Nullable [] slots, Deformation deformation, boolean linearColors)
            throws IOException {
        source.options().limits().checkElements(source.name(), positions.length / 3, "vertices");
        source.options().limits().checkElements(source.name(), faceStarts.length - 1, "faces");
        JoinedCorners joined = new JoinedCorners(positions.length / 3, corners, attributes.values());
        int[] positionIndices = joined.positions();
        int[] samples = joined.samples();
        List<String> names = new ArrayList<>(attributes.keySet());
        float[][] picked = new float[names.size() + 1][];
        Parallel.forEach(
                picked.length,
                samples.length / VERTICES_PER_THREAD,
                i -> picked[i] = i < names.size()
                        ? pick(names.get(i), samples)
                        : new CornerValues(positions, 3, null).pick(positionIndices, 0));
        float[] placed = picked[names.size()];
        Geometry.Builder geometry =
                Geometry.builder().linearColors(linearColors).positions(placed);
        for (int i = 0; i < names.size(); i++) {
            geometry.attribute(names.get(i), Attribute.of(valuesOf(names.get(i)).width(), picked[i]));
        }
        deformation.addTo(geometry, positionIndices, source);
        return pieces(geometry, cut(placed, joined.vertices(), faceStarts, slots));
    }

    private CornerValues valuesOf(String attribute) {
        return Objects.requireNonNull(attributes.get(attribute));
    }

    private float[] pick(String attribute, int[] samples) {
        float[] picked = valuesOf(attribute).pick(samples, attribute.equals(Geometry.COLOR) ? 1 : 0);
        if (attribute.equals(Geometry.NORMAL)) {
            Normals.normalize(picked, 0, samples.length);
        }
        return picked;
    }

    /** Returns the indices of the primitives, keyed by their slot times three plus their corners less one. */
    private SortedMap<Integer, IntArray> cut(float[] placed, int[] vertices, int[] starts, int @Nullable [] slots) {
        SortedMap<Integer, IntArray> lists = new TreeMap<>();
        boolean finite = allFinite(placed, 0, placed.length);
        if (finite && slots == null && onlyTriangles(starts)) {
            lists.put(2, IntArray.wrap(vertices));
            return lists;
        }
        Triangulator triangulator = new Triangulator();
        IntArray list = new IntArray();
        int lastKey = -1;
        int broken = 0;
        for (int face = 0; face + 1 < starts.length; face++) {
            int from = starts[face];
            int count = starts[face + 1] - from;
            if (!finite && !isSound(placed, vertices, from, count)) {
                broken++;
            } else if (count > 0) {
                int key = 3 * (slots == null ? 0 : slots[face]) + Math.min(count, 3) - 1;
                if (key != lastKey) {
                    list = lists.computeIfAbsent(key, unused -> new IntArray());
                    lastKey = key;
                }
                addFace(triangulator, placed, vertices, from, count, list);
            }
        }
        if (broken > 0) {
            source.warn(broken + " faces are left out because a coordinate is NaN or infinite");
        }
        return lists;
    }

    private static void addFace(
            Triangulator triangulator, float[] placed, int[] vertices, int from, int count, IntArray dest) {
        if (count <= 3) {
            dest.addAll(vertices, from, count);
            return;
        }
        int first = dest.size();
        int[] added =
                triangulator.triangulate(placed, vertices, from, count, dest).array();
        for (int i = first; i < dest.size(); i++) {
            added[i] = vertices[from + added[i]];
        }
    }

    private static boolean onlyTriangles(int[] starts) {
        for (int face = 0; face < starts.length; face++) {
            if (starts[face] != 3 * face) {
                return false;
            }
        }
        return starts.length > 1;
    }

    private static boolean isSound(float[] placed, int[] vertices, int from, int count) {
        return IntStream.range(from, from + count)
                .allMatch(corner -> allFinite(placed, 3 * vertices[corner], 3 * vertices[corner] + 3));
    }

    private static boolean allFinite(float[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!Float.isFinite(values[i])) {
                return false;
            }
        }
        return true;
    }

    /** Makes the pieces as ranges of one geometry. */
    private static List<Piece> pieces(Geometry.Builder builder, SortedMap<Integer, IntArray> lists) {
        if (lists.isEmpty()) {
            return List.of();
        }
        IntArray all = new IntArray();
        if (lists.size() == 1) {
            all = lists.values().iterator().next();
        } else {
            lists.values().forEach(all::addAll);
        }
        DataBuffer buffer = DataBuffer.wrap(IntBuffer.wrap(all.array(), 0, all.size()));
        Geometry geometry = builder.indices(Attribute.of(buffer, ComponentType.UNSIGNED_INT, 1, all.size()))
                .build();
        List<Piece> pieces = new ArrayList<>();
        int first = 0;
        for (Map.Entry<Integer, IntArray> list : lists.entrySet()) {
            Mesh whole = Mesh.of(geometry, BY_CORNERS.get(list.getKey() % 3));
            pieces.add(new Piece(
                    list.getKey() / 3, whole.withRange(first, list.getValue().size())));
            first += list.getValue().size();
        }
        return pieces;
    }
}
