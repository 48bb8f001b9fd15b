package org.vitrine.formats.common.mesh;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;

/** Makes the tangents that normal maps are baked against (Mikkelsen, 2008), by way of meshoptimizer. */
public final class Tangents {
    /** meshoptimizer's {@code meshopt_TangentCompatible}, which LWJGL has no constant for. */
    private static final int MIKKTSPACE_WEIGHTS = 1;

    private Tangents() {}

    /**
     * Returns the same triangles in the same order with tangents, splitting vertices where the texture is mirrored. A
     * mesh that has tangents already, or lacks triangles, normals or those texture coordinates, is returned as it is.
     *
     * @param vRunsUp whether v is 0 at the bottom of the texture, as in OBJ, or at its top, as in glTF
     */
    public static Mesh add(Mesh mesh, String texCoordName, boolean vRunsUp) {
        Geometry geometry = mesh.geometry();
        Attribute normals = geometry.attribute(Geometry.NORMAL);
        Attribute texCoords = geometry.attribute(texCoordName);
        if (geometry.has(Geometry.TANGENT)
                || normals == null
                || texCoords == null
                || mesh.topology().corners() != 3
                || mesh.primitiveCount() == 0) {
            return mesh;
        }
        int[] corners = cornersOf(mesh);
        float[] byCorner = generate(corners, geometry.positions(), normals, texCoords);
        VertexTable table = new VertexTable(geometry.vertexCount());
        FloatArray tangents = new FloatArray();
        for (int i = 0; i < corners.length; i++) {
            float sign = vRunsUp ? byCorner[4 * i + 3] : -byCorner[4 * i + 3];
            corners[i] = table.numberOf(
                    corners[i],
                    key(byCorner[4 * i]),
                    key(byCorner[4 * i + 1]),
                    2 * key(byCorner[4 * i + 2]) + (sign < 0 ? 1 : 0));
            if (4 * corners[i] == tangents.size()) {
                tangents.addAll(byCorner, 4 * i, 3);
                tangents.add(sign);
            }
        }
        Geometry.Builder split = Geometry.builder().linearColors(geometry.hasLinearColors());
        pick(geometry.attributes(), table).forEach(split::attribute);
        geometry.morphTargets().forEach(target -> split.morphTarget(pick(target, table)));
        return Mesh.triangles(split.attribute(Geometry.TANGENT, Attribute.of(4, tangents.toArray()))
                .indices(corners)
                .build());
    }

    private static int[] cornersOf(Mesh mesh) {
        int[] corners = new int[3 * mesh.primitiveCount()];
        Attribute indices = mesh.geometry().indices();
        if (indices != null && mesh.topology() == Topology.TRIANGLES) {
            return indices.read(mesh.first(), corners.length, corners);
        }
        Arrays.setAll(corners, i -> mesh.vertex(i / 3, i % 3));
        return corners;
    }

    private static int key(float component) {
        return Math.round(component * 4096);
    }

    private static float[] generate(int[] corners, Attribute positions, Attribute normals, Attribute texCoords) {
        int count = positions.count();
        FloatBuffer vertices = MemoryUtil.memAllocFloat(8 * count + 8);
        IntBuffer indices = MemoryUtil.memAllocInt(corners.length);
        FloatBuffer result = MemoryUtil.memAllocFloat(4 * corners.length);
        try {
            float[] rows = new float[8 * count];
            interleave(positions, 3, rows, 0);
            interleave(normals, 3, rows, 3);
            interleave(texCoords, 2, rows, 6);
            vertices.put(0, rows);
            MeshOptimizer.meshopt_generateTangents(
                    result,
                    indices.put(0, corners),
                    corners.length,
                    vertices,
                    count,
                    32,
                    vertices.slice(3, 8 * count),
                    32,
                    vertices.slice(6, 8 * count),
                    32,
                    MIKKTSPACE_WEIGHTS);
            float[] tangents = new float[4 * corners.length];
            result.get(0, tangents);
            return tangents;
        } finally {
            MemoryUtil.memFree(vertices);
            MemoryUtil.memFree(indices);
            MemoryUtil.memFree(result);
        }
    }

    /** Copies an attribute's first components into a column of rows of eight. */
    private static void interleave(Attribute attribute, int width, float[] rows, int column) {
        int stride = attribute.components();
        float[] values = attribute.read(0, rows.length / 8, new float[rows.length / 8 * stride]);
        for (int from = 0, to = column; from < values.length; from += stride, to += 8) {
            for (int i = 0; i < Math.min(width, stride); i++) {
                rows[to + i] = Float.isFinite(values[from + i]) ? values[from + i] : 0;
            }
        }
    }

    private static Map<String, Attribute> pick(Map<String, Attribute> attributes, VertexTable table) {
        Map<String, Attribute> picked = new LinkedHashMap<>();
        attributes.forEach((name, attribute) -> {
            int width = attribute.components();
            float[] all = attribute.read(0, attribute.count(), new float[width * attribute.count()]);
            float[] values = new float[width * table.count()];
            for (int vertex = 0; vertex < table.count(); vertex++) {
                System.arraycopy(all, width * table.get(vertex, 0), values, width * vertex, width);
            }
            picked.put(name, Attribute.of(width, values));
        });
        return picked;
    }
}
