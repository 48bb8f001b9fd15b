package org.vitrine.api.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.vitrine.api.geometry.Geometry;

/** Joins the loose vertices of a section: first by position, then by whatever else they carry. */
final class Welder {
    private static final double NORMAL_TOLERANCE = 1e-4;
    private static final double FIELD_TOLERANCE = 1e-5;

    /** How many different vertices at one position are compared with the next. This keeps a cone's tip linear. */
    private static final int SEARCH_DEPTH = 64;

    private record Column(int width, FloatArray values, double tolerance) {}

    private final VertexList loose;
    private final BitSet raw;
    private final boolean averages;
    private final List<Column> deciding = new ArrayList<>();
    private final IntArray directions = new IntArray();
    private final float[] mean = new float[3];

    Welder(VertexList loose, BitSet raw, Smoothing smoothing) {
        this.loose = loose;
        this.raw = raw;
        this.averages = smoothing == Smoothing.SMOOTH && loose.has(Geometry.NORMAL);
        for (String name : loose.fields()) {
            boolean normal = name.equals(Geometry.NORMAL);
            if (!name.equals(Geometry.POSITION) && !(normal && averages)) {
                deciding.add(new Column(
                        loose.components(name), loose.values(name), normal ? NORMAL_TOLERANCE : FIELD_TOLERANCE));
            }
        }
    }

    static boolean agree(float[] values, int width, int a, int b, double tolerance) {
        for (int i = 0; i < width; i++) {
            if (Math.abs(values[width * a + i] - values[width * b + i]) > tolerance) {
                return false;
            }
        }
        return true;
    }

    VertexList weld() {
        int count = loose.count();
        Clusters clusters = new Clusters(loose);
        int[] number = new int[count];
        for (int vertex = 0; vertex < count; vertex++) {
            number[vertex] = raw.get(vertex) ? clusters.alone(vertex) : clusters.of(vertex);
        }

        // A counting sort puts each cluster's vertices together.
        int[] ends = new int[clusters.count() + 1];
        for (int cluster : number) {
            ends[cluster + 1]++;
        }
        for (int cluster = 1; cluster < ends.length; cluster++) {
            ends[cluster] += ends[cluster - 1];
        }
        int[] members = new int[count];
        for (int vertex = 0; vertex < count; vertex++) {
            members[ends[number[vertex]]++] = vertex;
        }

        IntArray kept = new IntArray();
        for (int cluster = 0, start = 0; cluster < clusters.count(); start = ends[cluster++]) {
            joinCluster(members, start, ends[cluster], number, kept);
        }
        return gather(kept, number);
    }

    /** Keeps the vertices of one cluster that differ, and renumbers each member to the one that stands for it. */
    private void joinCluster(int[] members, int start, int end, int[] number, IntArray kept) {
        int firstKept = kept.size();
        for (int i = start; i < end; i++) {
            int match = kept.size() - 1;
            int oldest = Math.max(firstKept, kept.size() - SEARCH_DEPTH);
            while (match >= oldest && !agreeInAll(members[i], kept.get(match))) {
                match--;
            }
            number[members[i]] = match >= oldest ? match : kept.size();
            if (match < oldest) {
                kept.add(members[i]);
            }
        }
        // Vertices on both sides of a seam take one position and one normal, so that the seam cannot be seen.
        float[] positions = loose.values(Geometry.POSITION).array();
        float[] normals = averages ? averageNormal(members, start, end) : null;
        for (int i = firstKept; i < kept.size(); i++) {
            System.arraycopy(positions, 3 * members[start], positions, 3 * kept.get(i), 3);
            if (normals != null) {
                System.arraycopy(mean, 0, normals, 3 * kept.get(i), 3);
            }
        }
    }

    private boolean agreeInAll(int a, int b) {
        for (int i = 0; i < deciding.size(); i++) {
            Column column = deciding.get(i);
            if (!agree(column.values().array(), column.width(), a, b, column.tolerance())) {
                return false;
            }
        }
        return true;
    }

    /** Leaves the mean of the distinct directions in {@link #mean}, and returns all normals. */
    private float[] averageNormal(int[] members, int start, int end) {
        float[] normals = loose.values(Geometry.NORMAL).array();
        directions.clear();
        Arrays.fill(mean, 0);
        for (int i = start; i < end; i++) {
            boolean seen = false;
            for (int j = Math.max(0, directions.size() - SEARCH_DEPTH); j < directions.size() && !seen; j++) {
                seen = agree(normals, 3, members[i], directions.get(j), NORMAL_TOLERANCE);
            }
            if (!seen) {
                directions.add(members[i]);
                for (int axis = 0; axis < 3; axis++) {
                    mean[axis] += normals[3 * members[i] + axis];
                }
            }
        }
        VertexList.normalize(mean, 0);
        return normals;
    }

    private VertexList gather(IntArray kept, int[] number) {
        VertexList welded = new VertexList();
        for (String name : loose.fields()) {
            int width = loose.components(name);
            float[] from = loose.values(name).array();
            float[] values = new float[width * kept.size()];
            for (int vertex = 0; vertex < kept.size(); vertex++) {
                System.arraycopy(from, width * kept.get(vertex), values, width * vertex, width);
            }
            welded.set(name, width, FloatArray.wrap(values));
        }
        welded.indices().reserve(loose.indices().size());
        for (int i = 0; i < loose.indices().size(); i++) {
            welded.indices().add(number[loose.indices().get(i)]);
        }
        return welded;
    }
}
