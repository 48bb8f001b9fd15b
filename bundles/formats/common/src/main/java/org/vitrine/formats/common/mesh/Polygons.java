package org.vitrine.formats.common.mesh;

import java.io.IOException;
import java.util.List;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.build.Triangulator;
import org.vitrine.formats.common.Parallel;

/**
 * Remembers which triangles are fans that stand for larger polygons. Once every position is known, the fans of concave
 * polygons are cut again in place, which gives the same number of triangles.
 */
public final class Polygons {
    private static final int LONGEST_RUN = 1 << 14;
    private static final int CORNERS_PER_TASK = 1 << 18;

    /** Runs of neighbouring polygons of one size: the first triangle corner, the size, and how many there are. */
    private final IntArray runs = new IntArray();

    /** Creates an empty record. */
    public Polygons() {}

    /** Notes a fan for a polygon of {@code size} corners that starts at {@code firstCorner} of the triangle list. */
    public void add(int firstCorner, int size) {
        int[] run = runs.array();
        int last = runs.size() - 3;
        if (last >= 0
                && run[last + 1] == size
                && run[last + 2] < LONGEST_RUN
                && run[last] + run[last + 2] * 3 * (size - 2) == firstCorner) {
            run[last + 2]++;
        } else {
            runs.add(firstCorner, size, 1);
        }
    }

    /** Notes the fans of another record, whose triangles now start at {@code firstCorner}. */
    public void addAll(Polygons other, int firstCorner) {
        for (int i = 0; i < other.runs.size(); i += 3) {
            runs.add(other.runs.get(i) + firstCorner, other.runs.get(i + 1), other.runs.get(i + 2));
        }
    }

    /** Forgets every polygon. */
    public void clear() {
        runs.clear();
    }

    /** Cuts the concave polygons anew. The first list holds position indices, and the others follow its order. */
    void recut(float[] positions, List<IntArray> cornerLists) throws IOException {
        int count = runs.size() / 3;
        int tasks = Math.min(count, 1 + cornerLists.get(0).size() / CORNERS_PER_TASK);
        Parallel.forEach(tasks, task -> {
            Cutter cutter = new Cutter(positions, cornerLists);
            for (int run = (int) ((long) count * task / tasks); run < (long) count * (task + 1) / tasks; run++) {
                int size = runs.get(3 * run + 1);
                for (int i = 0; i < runs.get(3 * run + 2); i++) {
                    cutter.cut(runs.get(3 * run) + i * 3 * (size - 2), size);
                }
            }
        });
    }

    private static final class Cutter {
        private final float[] positions;
        private final List<IntArray> cornerLists;
        private final Triangulator triangulator = new Triangulator();
        private final IntArray outline = new IntArray();
        private final IntArray order = new IntArray();

        Cutter(float[] positions, List<IntArray> cornerLists) {
            this.positions = positions;
            this.cornerLists = cornerLists;
        }

        void cut(int first, int size) {
            readOutline(cornerLists.get(0).array(), first, size);
            order.clear();
            triangulator.triangulate(positions, outline.array(), 0, size, order);
            for (int list = 0; list < cornerLists.size() && !isFan(); list++) {
                int[] corners = cornerLists.get(list).array();
                readOutline(corners, first, size);
                for (int i = 0; i < order.size(); i++) {
                    corners[first + i] = outline.get(order.get(i));
                }
            }
        }

        private boolean isFan() {
            for (int i = 0; i < order.size(); i += 3) {
                if (order.get(i) != 0) {
                    return false;
                }
            }
            return true;
        }

        private void readOutline(int[] fan, int first, int size) {
            outline.clear();
            outline.add(fan[first], fan[first + 1]);
            for (int i = 0; i < size - 2; i++) {
                outline.add(fan[first + 3 * i + 2]);
            }
        }
    }
}
