package org.vitrine.viewer.draw;

import java.nio.FloatBuffer;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.vitrine.api.Color;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.scene.Placement;

/** The short lines that show a mesh's normals, in world coordinates. */
final class NormalLines {
    static final Material MATERIAL =
            PhysicalMaterial.of(Color.of(1, 0.8f, 0), 0, 1).setModel(PhysicalMaterial.Model.UNLIT);

    private static final float LENGTH_IN_RADII = 0.08f;

    private NormalLines() {}

    static Mesh of(Placement placement, float sceneRadius) {
        Mesh mesh = placement.mesh();
        Attribute normals = mesh.geometry().attribute(Geometry.NORMAL);
        int[] vertices = normals == null
                ? new int[0]
                : IntStream.range(0, mesh.count()).map(mesh::vertex).distinct().toArray();
        Matrix3f normalMatrix = placement.worldMatrix().normal(new Matrix3f());
        FloatBuffer ends = FloatBuffer.allocate(6 * vertices.length);
        Vector3f point = new Vector3f();
        Vector3f normal = new Vector3f();
        for (int i = 0; normals != null && i < vertices.length; i++) {
            placement.position(vertices[i], point);
            ends.put(point.x).put(point.y).put(point.z);
            point.add(normals.get(vertices[i], normal).mul(normalMatrix).normalize(LENGTH_IN_RADII * sceneRadius));
            ends.put(point.x).put(point.y).put(point.z);
        }
        return Mesh.of(Geometry.builder().positions(ends.array()).build(), Topology.LINES);
    }
}
