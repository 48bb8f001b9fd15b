package org.vitrine.api.pick;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.scene.NodePath;

/**
 * What a ray hit.
 *
 * @param point in world coordinates
 * @param normal the unit normal of the triangle's front; for a point or a line, it faces the ray
 * @param primitive the number of the triangle, segment or point in the node's mesh; -1 on a section's cap
 * @param distance from the ray's origin
 */
public record Pick(NodePath path, Vector3fc point, Vector3fc normal, int primitive, float distance) {
    /** Returns each field of the mesh by name: its value on the primitive, or at that one's nearest corner. Call it on the render thread. */
    public Map<String, Double> fields() {
        Map<String, Double> values = new LinkedHashMap<>();
        Mesh mesh = path.node().mesh();
        if (mesh != null && primitive >= 0 && !mesh.geometry().fields().isEmpty()) {
            Matrix4f toWorld = path.worldMatrix(new Matrix4f());
            int vertex = IntStream.range(0, mesh.topology().corners())
                    .mapToObj(corner -> mesh.vertex(primitive, corner))
                    .min(Comparator.comparingDouble(each -> toWorld.transformPosition(
                                    mesh.geometry().positions().get(each, new Vector3f()))
                            .distance(point)))
                    .orElseThrow();
            int ofGeometry = mesh.first() / mesh.topology().corners() + primitive;
            mesh.geometry()
                    .fields()
                    .forEach(field -> values.put(
                            field.name(), field.scalar(field.domain() == Field.Domain.VERTEX ? vertex : ofGeometry)));
        }
        return values;
    }
}
