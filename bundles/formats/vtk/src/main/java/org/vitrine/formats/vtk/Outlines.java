package org.vitrine.formats.vtk;

import java.util.Arrays;
import org.vitrine.api.build.IntArray;

/** Lists of points, each with the cell that it came from. Two equal faces of solids cancel, which leaves the outer surface. */
final class Outlines {
    final IntArray points = new IntArray();
    final IntArray starts = IntArray.wrap(0);
    /** The cell of each outline, or -1 if it has been cancelled. */
    final IntArray cells = new IntArray();

    /** For each point, one more than the last face in which it is the least; and for each outline, the same for the face before. */
    private final IntArray lastFaces = new IntArray();

    private final IntArray earlier = new IntArray();

    /** Ends the outline whose points were added last. */
    void end(int cell) {
        starts.add(points.size());
        cells.add(cell);
        earlier.add(0);
    }

    /** Ends a face of a solid. */
    void endFace(int cell) {
        int start = starts.get(cells.size());
        int least = Arrays.stream(points.array(), start, points.size()).min().orElse(0);
        if (least >= lastFaces.size()) {
            lastFaces.resize(least + 1, 0);
        }
        for (int other = lastFaces.get(least) - 1; other >= 0; other = earlier.get(other) - 1) {
            if (cells.get(other) >= 0 && isSame(other, start)) {
                cells.set(other, -1);
                points.resize(start, 0);
                return;
            }
        }
        end(cell);
        earlier.set(cells.size() - 1, lastFaces.get(least));
        lastFaces.set(least, cells.size());
    }

    private boolean isSame(int other, int start) {
        int[] all = points.array();
        boolean same = starts.get(other + 1) - starts.get(other) == points.size() - start;
        for (int i = start; same && i < points.size(); i++) {
            same = false;
            for (int j = starts.get(other); j < starts.get(other + 1); j++) {
                same |= all[i] == all[j];
            }
        }
        return same;
    }
}
