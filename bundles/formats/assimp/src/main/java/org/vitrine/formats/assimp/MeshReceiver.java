package org.vitrine.formats.assimp;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4fc;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.build.Triangulator;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.DataBuffer;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.TextureMap;
import org.vitrine.formats.common.mesh.Influences;
import org.vitrine.formats.common.mesh.MeshData;
import org.vitrine.formats.common.mesh.Normals;
import org.vitrine.formats.common.mesh.Tangents;

/** Receives one mesh. Its polygons are cut here, by the same code as those of every other format. */
final class MeshReceiver {
    record Bone(String name, Matrix4fc fromMesh) {}

    /** The primitives of one kind in a mesh, with what they share. */
    record Draw(Mesh mesh, Material material, List<Bone> bones, FloatArray restWeights) {
        float[] weights() {
            return restWeights.toArray();
        }
    }

    private static final List<Topology> BY_CORNERS = List.of(Topology.POINTS, Topology.LINES, Topology.TRIANGLES);

    private final Wire wire;
    private final Geometry.Builder geometry;
    private final List<IntArray> indices = List.of(new IntArray(), new IntArray(), new IntArray());
    private final List<Bone> bones = new ArrayList<>();
    private final FloatArray restWeights = new FloatArray();
    private final boolean gltf;
    private boolean mapped;
    private float[] positions = new float[0];
    private float[] normals = new float[0];

    MeshReceiver(Wire wire, Dialect dialect) {
        this.wire = wire;
        this.gltf = dialect.isGltf();
        this.geometry = Geometry.builder().linearColors(gltf);
    }

    List<Draw> receive(MaterialReceiver materials) throws IOException {
        int materialNumber = wire.in().readInt();
        vertices();
        faces();
        bones();
        morphTargets();
        Material material = materials.get(materialNumber);
        if (!mapped
                && material.maps().containsKey(MapSlot.BASE_COLOR)
                && indices.get(2).size() > 3) {
            wire.source().warn(material + " has a texture that its faces have no coordinates for");
        }
        TextureMap bumps = material.maps().get(MapSlot.NORMAL);
        List<Draw> draws = new ArrayList<>();
        for (int kind = 0; kind < 3; kind++) {
            if (!indices.get(kind).isEmpty()) {
                Mesh mesh =
                        Mesh.of(geometry.indices(indices.get(kind).toArray()).build(), BY_CORNERS.get(kind));
                draws.add(new Draw(
                        bumps == null ? mesh : Tangents.add(mesh, "texCoord" + bumps.coordinateSet(), true),
                        material,
                        bones,
                        restWeights));
            }
        }
        return draws;
    }

    private void vertices() throws IOException {
        positions = wire.floats();
        normals = wire.floats();
        float[] colors = wire.floats();
        geometry.positions(positions);
        if (normals.length > 0) {
            Normals.normalize(normals, 0, normals.length / 3);
            geometry.normals(normals);
        }
        // Where a file has no colours, Assimp's AMF reader gives 0 throughout, and its Blender reader -1.
        if (IntStream.range(0, colors.length).anyMatch(i -> colors[i] > 0)) {
            geometry.attribute(Geometry.COLOR, Attribute.of(4, colors));
        }
        List<float[]> sets = List.of(wire.floats(), wire.floats(), wire.floats());
        // COLLADA may number its only set 1 or 2 while its materials use 0, so a gap takes the next set.
        float[] uvw = new float[0];
        for (int set = 2; set >= 0; set--) {
            uvw = sets.get(set).length > 0 ? sets.get(set) : uvw;
            if (uvw.length > 0) {
                geometry.attribute(
                        "texCoord" + set,
                        Attribute.of(DataBuffer.wrap(uvw), ComponentType.FLOAT, 2, uvw.length / 3)
                                .at(0, 12));
            }
        }
        for (float coordinate : uvw) {
            mapped |= coordinate != 0;
        }
    }

    private void faces() throws IOException {
        Triangulator triangulator = new Triangulator();
        IntArray outline = new IntArray();
        IntArray order = new IntArray();
        for (int left = wire.count(); left > 0; left--) {
            outline.clear();
            for (int corners = wire.count(); corners > 0; corners--) {
                outline.add(vertex(wire.in().readInt()));
            }
            if (outline.size() > 3) {
                order.clear();
                triangulator.triangulate(positions, outline.array(), 0, outline.size(), order);
                for (int i = 0; i < order.size(); i++) {
                    indices.get(2).add(outline.get(order.get(i)));
                }
            } else if (!outline.isEmpty()) {
                indices.get(outline.size() - 1).addAll(outline);
            }
        }
    }

    private int vertex(int index) throws IOException {
        if (!MeshData.isIndex(index, positions.length / 3)) {
            throw new MalformedSceneException(wire.source().name(), MeshData.noSuchVertex(index, positions.length / 3));
        }
        return index;
    }

    private void bones() throws IOException {
        int count = wire.count();
        if (count == 0) {
            return;
        }
        Influences influences = new Influences(positions.length / 3);
        for (int bone = 0; bone < count; bone++) {
            bones.add(new Bone(wire.text(), wire.matrix()));
            for (ByteBuffer pairs = wire.block(); pairs.hasRemaining(); ) {
                influences.add(vertex(pairs.getInt()), bone, pairs.getFloat());
            }
        }
        influences.warnOfLosses(wire.source());
        influences.attributes(count).forEach(geometry::attribute);
    }

    private void morphTargets() throws IOException {
        for (int left = wire.count(); left > 0; left--) {
            Map<String, Attribute> target = new HashMap<>();
            putOffsets(Geometry.POSITION, wire.floats(), positions, target);
            putOffsets(Geometry.NORMAL, wire.floats(), normals, target);
            geometry.morphTarget(target);
            // For FBX, Assimp gives the weight at which a shape is fully on rather than its weight at rest.
            float weight = wire.in().readFloat();
            restWeights.add(gltf ? weight : 0);
        }
    }

    private static void putOffsets(String name, float[] shape, float[] rest, Map<String, Attribute> target) {
        if (shape.length > 0 && shape.length == rest.length) {
            for (int i = 0; i < shape.length; i++) {
                shape[i] -= rest[i];
            }
            target.put(name, Attribute.of(3, shape));
        }
    }
}
