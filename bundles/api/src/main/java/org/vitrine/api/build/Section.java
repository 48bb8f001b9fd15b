package org.vitrine.api.build;

import java.util.BitSet;
import org.joml.Vector3d;
import org.vitrine.api.geometry.Geometry;

/** One smoothing group of a builder. It keeps three vertices for each triangle until it is welded. */
final class Section {
    /** A triangle has no area if its height is below this part of its longest side. */
    private static final double FLATNESS = 1e-6;

    private final Smoothing smoothing;
    private final VertexList vertices = new VertexList();
    private final BitSet raw = new BitSet();

    Section(Smoothing smoothing) {
        this.smoothing = smoothing;
    }

    int indexCount() {
        return vertices.indices().size();
    }

    /** Adds indexed triangles as they are. */
    void addRaw(VertexList from) {
        int count = from.count();
        int[] indices = from.indices().toArray();
        for (int index : indices) {
            if (index < 0 || index >= count) {
                throw new IndexOutOfBoundsException(
                        "index " + index + " is outside the " + count + " vertices of " + from);
            }
        }
        int before = startFields(from);
        from.fields().forEach(name -> vertices.values(name).addAll(from.values(name)));
        padFields(before + count);
        raw.set(before, before + count);
        for (int i = 0; i < indices.length - indices.length % 3; i++) {
            vertices.indices().add(before + indices[i]);
        }
    }

    /**
     * Adds triangles of loose vertices.
     *
     * @param corners three vertices of {@code from} for each triangle
     * @param faceSize how many triangles in a row share one normal
     */
    void add(VertexList from, IntArray corners, int faceSize) {
        if (corners.isEmpty()) {
            return;
        }
        int before = startFields(from);
        if (!from.has(Geometry.NORMAL)) {
            FloatArray normals = vertices.field(Geometry.NORMAL, 3);
            normals.resize(3 * before, 0);
            addNormalsAndDropSlivers(from.values(Geometry.POSITION).array(), corners, faceSize, normals);
        }
        for (String name : from.fields()) {
            int width = from.components(name);
            float[] values = from.values(name).array();
            FloatArray dest = vertices.values(name);
            int at = dest.size();
            dest.resize(at + width * corners.size(), 0);
            for (int i = 0; i < corners.size(); i++) {
                System.arraycopy(values, width * corners.get(i), dest.array(), at + width * i, width);
            }
        }
        padFields(before + corners.size());
        for (int i = 0; i < corners.size(); i++) {
            vertices.indices().add(before + i);
        }
    }

    VertexList weld() {
        return new Welder(vertices.normalizeNormals(), raw, smoothing).weld();
    }

    private static void addNormalsAndDropSlivers(float[] xyz, IntArray corners, int faceSize, FloatArray normals) {
        normals.reserve(normals.isEmpty() ? 3 * corners.size() : 0);
        int[] vertex = corners.array();
        Vector3d ab = new Vector3d();
        Vector3d ac = new Vector3d();
        Vector3d normal = new Vector3d();
        int normalOfFace = -1;
        int kept = 0;
        for (int at = 0; at < corners.size(); at += 3) {
            edge(xyz, vertex[at], vertex[at + 1], ab);
            edge(xyz, vertex[at], vertex[at + 2], ac);
            double longestSquared = Math.max(ab.distanceSquared(ac), Math.max(ab.lengthSquared(), ac.lengthSquared()));
            if (ab.cross(ac).length() > FLATNESS * longestSquared) {
                if (normalOfFace != at / 3 / faceSize) {
                    normalOfFace = at / 3 / faceSize;
                    ab.normalize(normal);
                }
                for (int corner = 0; corner < 3; corner++) {
                    vertex[kept++] = vertex[at + corner];
                    normals.add((float) normal.x, (float) normal.y, (float) normal.z);
                }
            }
        }
        corners.resize(kept, 0);
    }

    private static void edge(float[] xyz, int from, int to, Vector3d dest) {
        dest.set(xyz[3 * to], xyz[3 * to + 1], xyz[3 * to + 2])
                .sub(xyz[3 * from], xyz[3 * from + 1], xyz[3 * from + 2]);
    }

    /** Gives the section every field of {@code from}, and returns its number of vertices. */
    private int startFields(VertexList from) {
        int count = vertices.count();
        from.values(Geometry.POSITION);
        for (String name : from.fields()) {
            vertices.field(name, from.components(name));
            padFields(count);
        }
        return count;
    }

    private void padFields(int count) {
        for (String name : vertices.fields()) {
            vertices.values(name).resize(vertices.components(name) * count, name.equals(Geometry.COLOR) ? 1 : 0);
        }
    }
}
