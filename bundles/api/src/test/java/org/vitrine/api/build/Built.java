package org.vitrine.api.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Placement;

/** Reads back what the builder made. */
final class Built {
    private Built() {}

    static Mesh mesh(Node root) {
        List<Placement> meshes = Placement.meshes(root);
        assertThat(meshes).hasSize(1);
        return meshes.get(0).mesh();
    }

    /** Returns {@code count} points that no three in a row, nor any two with the first, are in line with; x numbers them. */
    static VertexList numbered(int count) {
        VertexList list = new VertexList();
        for (int i = 0; i < count; i++) {
            list.add(i, i * i, i % 2);
        }
        return list;
    }

    /** Returns the x of each corner, which for {@link #numbered} input is the vertex it came from. */
    static int[] corners(Node root) {
        return Placement.meshes(root).stream()
                .map(Placement::mesh)
                .flatMapToInt(mesh -> IntStream.range(0, mesh.count())
                        .map(i -> (int) mesh.geometry().positions().get(mesh.vertex(i), 0)))
                .toArray();
    }

    static Vector3f position(Mesh mesh, int element) {
        return mesh.geometry().positions().get(mesh.vertex(element), new Vector3f());
    }

    static Vector3f normal(Mesh mesh, int element) {
        return mesh.geometry().attribute(Geometry.NORMAL).get(mesh.vertex(element), new Vector3f());
    }

    static Vector3f faceNormal(Mesh mesh, int triangle) {
        Vector3f a = position(mesh, 3 * triangle);
        return position(mesh, 3 * triangle + 1)
                .sub(a)
                .cross(position(mesh, 3 * triangle + 2).sub(a));
    }

    /** Returns the six quads of a cube about the origin, without normals. */
    static VertexList cube(float size) {
        return VertexList.of(VertexList.copyOf(Shapes.box(size).mesh().geometry())
                .values(Geometry.POSITION)
                .toArray());
    }
}
