package org.vitrine.formats.stl;

import org.vitrine.formats.common.mesh.MeshData;
import org.vitrine.formats.common.mesh.Positions;

/**
 * Joins the corners that the facets of an ASCII file share, which cuts a mesh to a sixth of its vertices. It remembers one vertex for each
 * hash and never searches, so it runs from the processor's cache and now and then leaves a harmless duplicate.
 */
final class Facets {
    private static final int MOST_BITS = 18;

    private final Positions positions;
    private final int[] recent;
    private final int shift;

    Facets(MeshData mesh, long expectedFacets) {
        this.positions = mesh.positions();
        int bits = Math.min(MOST_BITS, 12 + Long.SIZE - Long.numberOfLeadingZeros(expectedFacets));
        this.recent = new int[1 << bits];
        this.shift = Integer.SIZE - bits;
    }

    /** Returns the index of a vertex at the point, adding one if need be. */
    int vertex(double x, double y, double z) {
        int hash = mix(mix(mix(0, x), y), z) >>> shift;
        int known = recent[hash] - 1;
        if (known >= 0 && positions.isAt(known, x, y, z)) {
            return known;
        }
        positions.add(x, y, z);
        recent[hash] = positions.count();
        return positions.count() - 1;
    }

    private static int mix(int hash, double coordinate) {
        // Adding zero turns -0 into 0.
        int bits = Integer.rotateLeft(hash, 15) ^ Float.floatToRawIntBits((float) coordinate + 0f);
        return (bits ^ (bits >>> 16)) * 0x9E3779B1;
    }
}
