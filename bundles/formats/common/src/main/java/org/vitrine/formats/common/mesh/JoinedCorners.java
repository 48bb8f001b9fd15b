package org.vitrine.formats.common.mesh;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.vitrine.api.build.IntArray;
import org.vitrine.formats.common.Parallel;

/** Numbers the vertices of a {@link CornerMesh} in the order they first come: one for all corners that are alike. */
final class JoinedCorners {
    /** How far back to look among a position's vertices. Beyond it a duplicate is cheaper than the search. */
    private static final int SEARCH_DEPTH = 32;

    private static final int CORNERS_PER_STEP = 1 << 15;

    private final int[] corners;
    private final CornerValues[] attributes;
    private final int[] firstCorner;
    private final int[] newestVertex;
    private final int[] vertices;
    private final IntArray positionOfVertex = new IntArray();
    private final IntArray cornerOfVertex = new IntArray();
    private final IntArray olderVertex = new IntArray();

    /** Takes the position of each corner. */
    JoinedCorners(int positionCount, int[] corners, Collection<CornerValues> attributes) throws IOException {
        this.corners = corners;
        this.attributes = attributes.toArray(new CornerValues[0]);
        firstCorner = new int[positionCount];
        newestVertex = new int[positionCount];
        Arrays.fill(newestVertex, -1);
        int expected = Math.min(corners.length, positionCount + positionCount / 8);
        List.of(positionOfVertex, cornerOfVertex, olderVertex).forEach(list -> list.reserve(expected));
        for (int corner = corners.length - 1; corner >= 0; corner--) {
            firstCorner[corners[corner]] = corner;
        }
        // Most corners are like the first at their position, which all cores can check at once.
        vertices = new int[corners.length];
        int steps = 1 + corners.length / CORNERS_PER_STEP;
        Parallel.forEach(steps, step -> findTwins(step * CORNERS_PER_STEP, endOf(step)));
        for (int step = 0; step < steps; step++) {
            number(step * CORNERS_PER_STEP, endOf(step));
        }
    }

    private int endOf(int step) {
        return (int) Math.min(corners.length, (step + 1L) * CORNERS_PER_STEP);
    }

    /** Notes, in the place of each corner's vertex, the first corner at its position, or itself if they differ. */
    private void findTwins(int from, int to) {
        for (int corner = from; corner < to; corner++) {
            vertices[corner] = firstCorner[corners[corner]];
        }
        for (CornerValues values : attributes) {
            values.partUnlike(vertices, from, to);
        }
    }

    private void number(int from, int to) {
        for (int corner = from; corner < to; corner++) {
            int twin = vertices[corner];
            vertices[corner] = twin == corner ? search(corner) : vertices[twin];
        }
    }

    private int search(int corner) {
        int position = corners[corner];
        int vertex = newestVertex[position];
        for (int depth = 0; vertex >= 0 && depth <= SEARCH_DEPTH; depth++) {
            if (alike(corner, cornerOfVertex.array()[vertex])) {
                return vertex;
            }
            vertex = olderVertex.array()[vertex];
        }
        olderVertex.add(newestVertex[position]);
        newestVertex[position] = positionOfVertex.size();
        positionOfVertex.add(position);
        cornerOfVertex.add(corner);
        return newestVertex[position];
    }

    private boolean alike(int a, int b) {
        for (CornerValues values : attributes) {
            if (!values.alike(a, b)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the vertex of each corner. */
    int[] vertices() {
        return vertices;
    }

    /** Returns the position of each vertex. */
    int[] positions() {
        return positionOfVertex.toArray();
    }

    /** Returns one corner of each vertex. */
    int[] samples() {
        return cornerOfVertex.toArray();
    }
}
