package org.vitrine.formats.common.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.mesh.MeshData;

/**
 * Collects the vertices and faces that a file lists, and makes a scene of them. For one thread, and one scene.
 *
 * <p>Coordinates far from the origin, such as those of a map, keep their precision. Concave faces are cut correctly, and
 * the load's limits hold. Vertices with no face at all are a point cloud.
 */
public final class IndexedMesh {
    /** Limits are checked after this many additions, and at the end. */
    private static final int CHECK_INTERVAL = 1 << 12;

    private final SceneSource source;
    private final MeshData data;
    private final List<Material> materials = new ArrayList<>();
    private final Map<Material, Integer> materialNumbers = new HashMap<>();
    private long additions;

    /** Starts an empty mesh, whose warnings and limits are those of the source. */
    public IndexedMesh(SceneSource source) {
        this.source = source;
        data = new MeshData(source);
    }

    public int vertexCount() {
        return data.positions().count();
    }

    /** Adds a vertex and returns its number, counting from 0. */
    public int addVertex(double x, double y, double z) throws IOException {
        data.positions().add(x, y, z);
        count();
        return vertexCount() - 1;
    }

    /**
     * Adds a face through vertices that have been added. Two corners make a line, and one makes a point.
     *
     * @throws MalformedSceneException if a corner is no vertex
     */
    public void addFace(int... corners) throws IOException {
        for (int corner : corners) {
            if (!MeshData.isIndex(corner, vertexCount())) {
                throw new MalformedSceneException(source.name(), MeshData.noSuchVertex(corner, vertexCount()));
            }
        }
        data.addPolygon(corners, corners.length);
        count();
    }

    /** Puts the faces from here on in a named part, which the user can hide and pick. A name may be used again. */
    public void startPart(String name) {
        data.startPart(name, MeshData.NO_MATERIAL);
    }

    /** Puts the faces from here on in a named part, and gives them a material. */
    public void startPart(String name, Material material) {
        data.startPart(name, materialNumbers.computeIfAbsent(material, unseen -> {
            materials.add(unseen);
            return materials.size() - 1;
        }));
    }

    /** Finishes the mesh, and throws {@link MalformedSceneException} if it has no vertex. */
    public Scene toScene() throws IOException {
        return data.toScene(materials);
    }

    private void count() throws IOException {
        if (++additions % CHECK_INTERVAL == 0) {
            data.checkLimits();
        }
    }
}
