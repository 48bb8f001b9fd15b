package org.vitrine.formats._3mf;

import java.util.Arrays;
import org.joml.Vector3dc;

/** Numbers distinct points in the order they first come. */
final class PointTable {
    private final double[] points;
    /** Open addressing: a point's number plus one, or 0 for a free place. */
    private final int[] places;

    private int count;

    PointTable(int capacity) {
        points = new double[Math.multiplyExact(3, capacity)];
        places = new int[4 * Integer.highestOneBit(capacity | 1)];
    }

    int count() {
        return count;
    }

    int numberOf(Vector3dc point) {
        long hash = 0;
        for (int axis = 0; axis < 3; axis++) {
            // Adding zero makes -0 and 0 one coordinate.
            points[3 * count + axis] = point.get(axis) + 0.0;
            hash = (Long.rotateLeft(hash, 29) ^ Double.hashCode(points[3 * count + axis])) * 0x9E3779B97F4A7C15L;
        }
        for (int place = (int) (hash >>> 32) & (places.length - 1); ; place = (place + 1) & (places.length - 1)) {
            int known = places[place] - 1;
            if (known < 0) {
                places[place] = ++count;
                return count - 1;
            } else if (Arrays.equals(points, 3 * known, 3 * known + 3, points, 3 * count, 3 * count + 3)) {
                return known;
            }
        }
    }
}
