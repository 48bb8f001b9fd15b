package org.vitrine.formats.gltf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.DataBuffer;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.formats.common.mesh.Normals;

/** Mends vertex data that a scene may hold and glTF may not, without changing how it looks. */
final class LawfulVertices {
    private static final List<String> JOINTS = List.of(Geometry.JOINTS, Geometry.JOINTS_1);
    private static final List<String> WEIGHTS = List.of(Geometry.WEIGHTS, Geometry.WEIGHTS_1);

    private final Mesh mesh;
    private final Geometry geometry;
    private final int count;
    private final Map<String, Attribute> attributes = new HashMap<>();

    private LawfulVertices(Mesh mesh) {
        this.mesh = mesh;
        this.geometry = mesh.geometry();
        this.count = geometry.vertexCount();
        geometry.attributes().forEach((name, attribute) -> {
            if (attribute.divisor() == 0) {
                attributes.put(name, attribute);
            }
        });
    }

    /**
     * Returns the attributes to write.
     *
     * @param coordinateSets how many sets of texture coordinates the material needs
     * @param joints how many joints the skin has, or 0
     */
    static Map<String, Attribute> of(Mesh mesh, int coordinateSets, int joints) {
        LawfulVertices vertices = new LawfulVertices(mesh);
        vertices.attributes.computeIfPresent(Geometry.NORMAL, (name, given) -> vertices.unitNormals(given));
        vertices.attributes.computeIfPresent(Geometry.TANGENT, (name, given) -> vertices.unitTangents(given));
        vertices.fillCoordinates(coordinateSets);
        vertices.normalizeInfluences(joints);
        return vertices.attributes;
    }

    /** Zero normals shade flat, so they become those of their faces. */
    private Attribute unitNormals(Attribute given) {
        float[] normals = triples(given);
        Normals.normalize(normals, 0, count);
        BitSet missing = new BitSet();
        for (int vertex = 0; vertex < count; vertex++) {
            missing.set(vertex, isZero(normals, vertex));
        }
        if (!missing.isEmpty() && mesh.topology().corners() == 3) {
            Mesh whole = Mesh.of(geometry, mesh.topology());
            float[] positions = triples(geometry.positions());
            int[] corners = new int[3 * whole.primitiveCount()];
            Arrays.setAll(corners, i -> whole.vertex(i / 3, i % 3));
            float[] face = new float[3];
            for (int i = 0; i < corners.length; i++) {
                Normals.ofTriangle(positions, corners, i - i % 3, face);
                for (int axis = 0; axis < 3 && missing.get(corners[i]); axis++) {
                    normals[3 * corners[i] + axis] += face[axis];
                }
            }
            Normals.normalize(normals, 0, count);
        }
        // What has no face with any area cannot be seen, so any direction will do.
        missing.stream().filter(vertex -> isZero(normals, vertex)).forEach(vertex -> normals[3 * vertex + 1] = 1);
        return Attribute.of(3, normals);
    }

    private Attribute unitTangents(Attribute given) {
        float[] directions = triples(given);
        Normals.normalize(directions, 0, count);
        float[] tangents = new float[4 * count];
        for (int vertex = 0; vertex < count; vertex++) {
            System.arraycopy(directions, 3 * vertex, tangents, 4 * vertex, 3);
            tangents[4 * vertex] += isZero(directions, vertex) ? 1 : 0;
            tangents[4 * vertex + 3] = given.get(vertex, 3) < 0 ? -1 : 1;
        }
        return Attribute.of(4, tangents);
    }

    private float[] triples(Attribute given) {
        float[] values = new float[3 * count];
        if (given.components() == 3) {
            return given.read(0, count, values);
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = given.get(i / 3, i % 3);
        }
        return values;
    }

    private static boolean isZero(float[] vectors, int vertex) {
        return vectors[3 * vertex] == 0 && vectors[3 * vertex + 1] == 0 && vectors[3 * vertex + 2] == 0;
    }

    /** Sets are numbered without gaps, and a texture needs its set. */
    private void fillCoordinates(int needed) {
        boolean later = false;
        for (int set = 2; set >= 0; set--) {
            later |= set < needed || attributes.containsKey("texCoord" + set);
            if (later) {
                attributes.computeIfAbsent("texCoord" + set, unused -> Attribute.of(2, new float[2 * count]));
            }
        }
    }

    /** A vertex names a joint once, with weights that are positive and add up to 1. */
    private void normalizeInfluences(int jointCount) {
        List<Attribute> given = new ArrayList<>();
        for (int set = 0; set < JOINTS.size(); set++) {
            Attribute joints = attributes.remove(JOINTS.get(set));
            Attribute weights = attributes.remove(WEIGHTS.get(set));
            if (joints != null && weights != null && jointCount > 0) {
                given.addAll(List.of(joints, weights));
            }
        }
        int width = 2 * given.size();
        float[] joints = new float[width * count];
        float[] weights = new float[width * count];
        for (int vertex = 0; width > 0 && vertex < count; vertex++) {
            int start = width * vertex;
            int end = start;
            double total = 0;
            for (int i = 0; i < width; i++) {
                Attribute set = given.get(i / 4 * 2 + 1);
                float weight = i % 4 < set.components() ? set.get(vertex, i % 4) : 0;
                if (weight > 0 && Float.isFinite(weight)) {
                    int joint = Math.max(0, Math.min(given.get(i / 4 * 2).getInt(vertex, i % 4), jointCount - 1));
                    int slot = start;
                    while (slot < end && joints[slot] != joint) {
                        slot++;
                    }
                    joints[slot] = (float) joint;
                    weights[slot] += weight;
                    end = Math.max(end, slot + 1);
                    total += weight;
                }
            }
            for (int slot = start; slot < end; slot++) {
                weights[slot] = (float) (weights[slot] / total);
            }
            weights[start] += end == start ? 1 : 0;
        }
        for (int set = 0; set < width / 4; set++) {
            attributes.put(JOINTS.get(set), quarter(joints, set, width));
            attributes.put(WEIGHTS.get(set), quarter(weights, set, width));
        }
    }

    private Attribute quarter(float[] values, int set, int width) {
        return Attribute.of(DataBuffer.wrap(values), ComponentType.FLOAT, 4, count)
                .at(16L * set, 4 * width);
    }
}
