package org.vitrine.api.scene;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.geometry.Mesh;

/** The triangles of some placements in world coordinates, with the vertices that lie in one place joined. */
final class JoinedTriangles {
    final FloatArray points = new FloatArray();
    final int[] corners;
    private int[] table = new int[1 << 10];

    JoinedTriangles(List<Placement> placements) {
        List<Placement> surfaces = placements.stream()
                .filter(each -> each.mesh().topology().corners() == 3
                        && each.mesh().geometry().isReadable())
                .toList();
        corners = new int
                [Math.toIntExact(3
                        * surfaces.stream()
                                .mapToLong(each -> each.mesh().primitiveCount())
                                .sum())];
        Vector3f point = new Vector3f();
        int at = 0;
        for (Placement placement : surfaces) {
            Mesh mesh = placement.mesh();
            boolean mirrored = (placement.jointMatrices().isEmpty()
                                    ? placement.worldMatrix()
                                    : placement.jointMatrices().get(0))
                            .determinant3x3()
                    < 0;
            for (int i = 0; i < 3 * mesh.primitiveCount(); i++) {
                corners[at++] = join(placement.position(mesh.vertex(i / 3, mirrored ? 2 - i % 3 : i % 3), point));
            }
        }
        table = new int[0];
    }

    int pointCount() {
        return points.size() / 3;
    }

    Vector3d point(int corner, Vector3d dest) {
        int at = 3 * corners[corner];
        return dest.set(points.get(at), points.get(at + 1), points.get(at + 2));
    }

    private int join(Vector3f point) {
        // Adding zero makes a negative one positive.
        int slot = slotOf(point.x + 0f, point.y + 0f, point.z + 0f);
        if (table[slot] > 0) {
            return table[slot] - 1;
        }
        points.add(point.x + 0f, point.y + 0f, point.z + 0f);
        table[slot] = pointCount();
        if (2L * pointCount() > table.length) {
            table = new int[2 * table.length];
            for (int i = 0; i < pointCount(); i++) {
                table[slotOf(points.get(3 * i), points.get(3 * i + 1), points.get(3 * i + 2))] = i + 1;
            }
        }
        return pointCount() - 1;
    }

    private int slotOf(float x, float y, float z) {
        long mixed = ((Float.floatToIntBits(x) * 0x9E3779B97F4A7C15L + Float.floatToIntBits(y)) * 0xC2B2AE3D27D4EB4FL
                        + Float.floatToIntBits(z))
                * 0x9E3779B97F4A7C15L;
        int slot = (int) (mixed >>> Long.numberOfLeadingZeros(table.length - 1L));
        for (float[] known = points.array(); table[slot] > 0; slot = (slot + 1) & (table.length - 1)) {
            int at = 3 * (table[slot] - 1);
            if (Float.compare(known[at], x) == 0
                    && Float.compare(known[at + 1], y) == 0
                    && Float.compare(known[at + 2], z) == 0) {
                break;
            }
        }
        return slot;
    }
}
