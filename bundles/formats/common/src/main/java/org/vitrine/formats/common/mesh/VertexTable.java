package org.vitrine.formats.common.mesh;

import java.util.Arrays;
import org.vitrine.api.build.IntArray;

/** Numbers the distinct combinations of a position with up to three other indices, in the order they first come. */
final class VertexTable {
    /** How far back to look among a position's combinations. Beyond it a duplicate is cheaper than the search. */
    private static final int SEARCH_DEPTH = 32;

    private static final int ROW = 5;
    private static final int OLDER = 4;

    private final int[] newest;
    private final IntArray rows = new IntArray();

    VertexTable(int positionCount) {
        newest = new int[positionCount];
        Arrays.fill(newest, -1);
        rows.reserve((int) Math.min(Integer.MAX_VALUE - 8, ROW * (positionCount + positionCount / 8L)));
    }

    int numberOf(int position, int a, int b, int c) {
        int[] row = rows.array();
        int vertex = newest[position];
        for (int depth = 0; vertex >= 0 && depth < SEARCH_DEPTH; depth++) {
            int at = ROW * vertex;
            if (row[at + 1] == a && row[at + 2] == b && row[at + 3] == c) {
                return vertex;
            }
            vertex = row[at + OLDER];
        }
        vertex = count();
        rows.add(position, a, b);
        rows.add(c, newest[position]);
        newest[position] = vertex;
        return vertex;
    }

    int count() {
        return rows.size() / ROW;
    }

    /** Returns a vertex's position index for column 0, and its other indices for columns 1 to 3. */
    int get(int vertex, int column) {
        return rows.array()[ROW * vertex + column];
    }
}
