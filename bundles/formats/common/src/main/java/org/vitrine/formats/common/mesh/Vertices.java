package org.vitrine.formats.common.mesh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.DataBuffer;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.geometry.Geometry;

/** Makes the vertex attributes of a mesh, wrapping its arrays where it can. */
final class Vertices {
    private Vertices() {}

    /** Returns the geometry of the triangles, whose corners it renumbers if vertices have to be split. */
    static Geometry ofTriangles(MeshData mesh) {
        boolean normals = !mesh.normalCorners().isAbsent() && !mesh.normals().isEmpty();
        boolean texCoords =
                !mesh.texCoordCorners().isAbsent() && !mesh.texCoords().isEmpty();
        boolean colors = !mesh.colorCorners().isAbsent() && mesh.colors().count() > 0;
        Geometry.Builder geometry;
        if (mesh.cornerLists().size() == 1) {
            geometry = wrapped(mesh, normals, texCoords, colors);
        } else {
            VertexTable table = split(
                    mesh,
                    normals ? mesh.normalCorners() : null,
                    texCoords ? mesh.texCoordCorners() : null,
                    colors ? mesh.colorCorners() : null);
            geometry = picked(mesh, table.count(), table::get, normals, texCoords, colors);
        }
        IntArray indices = mesh.triangles();
        DataBuffer buffer = DataBuffer.wrap(IntBuffer.wrap(indices.array(), 0, indices.size()));
        return geometry.indices(Attribute.of(buffer, ComponentType.UNSIGNED_INT, 1, indices.size()))
                .build();
    }

    /** Returns every position as a point, with the attributes that every one of them has. */
    static Geometry ofCloud(MeshData mesh) {
        return wrapped(mesh, hasNormalsByPosition(mesh), false, hasColorsByPosition(mesh))
                .build();
    }

    /** Returns a copy of the vertices that lines or points use, in their order. */
    static Geometry ofLoose(MeshData mesh, IntArray indices) {
        IntBinaryOperator lookup = (vertex, column) -> indices.get(vertex);
        return picked(mesh, indices.size(), lookup, hasNormalsByPosition(mesh), false, hasColorsByPosition(mesh))
                .build();
    }

    private static boolean hasNormalsByPosition(MeshData mesh) {
        return mesh.triangles().isEmpty()
                && mesh.normals().size() == mesh.positions().offsets().size();
    }

    private static boolean hasColorsByPosition(MeshData mesh) {
        return mesh.colors().count() > 0
                && !mesh.colorCorners().isListed()
                && !mesh.colorCorners().isAbsent();
    }

    private static VertexTable split(
            MeshData mesh, @Nullable Corners normals, @Nullable Corners texCoords, @Nullable Corners colors) {
        int[] a = normals == null ? null : normals.indices();
        int[] b = texCoords == null ? null : texCoords.indices();
        int[] c = colors == null ? null : colors.indices();
        int[] triangles = mesh.triangles().array();
        VertexTable table = new VertexTable(mesh.positions().count());
        for (int i = 0, count = mesh.triangles().size(); i < count; i++) {
            triangles[i] =
                    table.numberOf(triangles[i], a == null ? 0 : a[i], b == null ? 0 : b[i], c == null ? 0 : c[i]);
        }
        return table;
    }

    private static Geometry.Builder wrapped(MeshData mesh, boolean normals, boolean texCoords, boolean colors) {
        int count = mesh.positions().count();
        Geometry.Builder geometry = Geometry.builder()
                .attribute(Geometry.POSITION, wrap(mesh.positions().offsets(), 3, count));
        if (normals) {
            geometry.attribute(Geometry.NORMAL, wrap(mesh.normals(), 3, count));
            Normals.normalize(mesh.normals().array(), 0, count);
        }
        if (texCoords) {
            geometry.attribute(Geometry.TEXCOORD_0, wrap(mesh.texCoords(), 2, count));
        }
        if (colors) {
            geometry.attribute(Geometry.COLOR, colors(mesh.colors().packed(), count, (vertex, column) -> vertex));
        }
        mesh.fields()
                .forEach((name, values) -> geometry.field(Field.of(name, Field.Domain.VERTEX, wrap(values, 1, count))));
        return geometry;
    }

    /** Copies attributes through a lookup from a vertex and a column of {@link VertexTable} to an index. */
    private static Geometry.Builder picked(
            MeshData mesh, int count, IntBinaryOperator lookup, boolean normals, boolean texCoords, boolean colors) {
        Geometry.Builder geometry =
                Geometry.builder().positions(pick(mesh.positions().offsets(), 3, count, lookup, 0));
        if (normals) {
            float[] picked = pick(mesh.normals(), 3, count, lookup, 1);
            Normals.normalize(picked, 0, count);
            geometry.normals(picked);
        }
        if (texCoords) {
            geometry.texCoords(pick(mesh.texCoords(), 2, count, lookup, 2));
        }
        if (colors) {
            geometry.attribute(Geometry.COLOR, colors(mesh.colors().packed(), count, lookup));
        }
        mesh.fields()
                .forEach((name, values) -> geometry.field(
                        Field.of(name, Field.Domain.VERTEX, Attribute.of(1, pick(values, 1, count, lookup, 0)))));
        return geometry;
    }

    private static Attribute wrap(FloatArray values, int width, int count) {
        values.resize(width * count, 0);
        DataBuffer buffer = DataBuffer.wrap(FloatBuffer.wrap(values.array(), 0, values.size()));
        return Attribute.of(buffer, ComponentType.FLOAT, width, count);
    }

    private static float[] pick(FloatArray values, int width, int count, IntBinaryOperator lookup, int column) {
        float[] from = values.array();
        float[] picked = new float[width * count];
        int available = values.size() / width;
        for (int vertex = 0; vertex < count; vertex++) {
            int index = lookup.applyAsInt(vertex, column);
            for (int i = 0; i < width && index >= 0 && index < available; i++) {
                picked[width * vertex + i] = from[width * index + i];
            }
        }
        return picked;
    }

    private static Attribute colors(IntArray packed, int count, IntBinaryOperator lookup) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * count).order(ByteOrder.LITTLE_ENDIAN);
        for (int vertex = 0; vertex < count; vertex++) {
            int index = lookup.applyAsInt(vertex, 3);
            bytes.putInt(4 * vertex, index >= 0 && index < packed.size() ? packed.get(index) : Colors.WHITE);
        }
        return Attribute.of(DataBuffer.wrap(bytes), ComponentType.UNSIGNED_BYTE, 4, count)
                .normalized();
    }
}
