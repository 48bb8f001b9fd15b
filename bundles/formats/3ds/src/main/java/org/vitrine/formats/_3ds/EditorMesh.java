package org.vitrine.formats._3ds;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.scene.Node;
import org.vitrine.formats.common.mesh.MeshData;

/**
 * A mesh as the editor holds it: in world coordinates, with the matrix that once put it there.
 *
 * @param node the draws, in world coordinates
 * @param toLocal takes them back to the mesh's own coordinates, where the keyframer places them from
 */
record EditorMesh(Node node, Matrix4fc toLocal) {
    static EditorMesh read(Chunk chunk, SceneSource source, Materials materials, Set<MeshOption> options)
            throws IOException {
        MeshData mesh = new MeshData(source);
        Matrix4f toWorld = new Matrix4f();
        for (Chunk child : chunk.children()) {
            switch (child.tag) {
                case Tag.VERTICES -> {
                    for (int left = child.unsignedShort(); left > 0; left--) {
                        mesh.positions().add(child.rawFloat(), child.rawFloat(), child.rawFloat());
                    }
                }
                case Tag.TEXTURE_COORDINATES -> {
                    for (int left = child.unsignedShort(); left > 0; left--) {
                        mesh.texCoords().add(child.rawFloat(), child.rawFloat());
                    }
                }
                case Tag.MESH_MATRIX -> {
                    for (int i = 0; i < 12; i++) {
                        toWorld.set(i / 3, i % 3, child.rawFloat());
                    }
                }
                default -> {}
            }
        }
        Optional<Chunk> faces = chunk.child(Tag.FACES);
        if (faces.isPresent()) {
            readFaces(faces.get(), mesh, materials, options);
        }
        Vector3f origin = new Vector3f().set(mesh.positions().origin());
        Node node = mesh.triangles().isEmpty() ? new Node() : mesh.toNode(materials.all());
        Matrix4f toLocal = toWorld.determineProperties().invertAffine(new Matrix4f());
        // 3D Studio stores a mirrored mesh with its mirror applied once more than the keyframer expects.
        toLocal.scaleLocal(toWorld.determinant3x3() < 0 ? -1 : 1, 1, 1);
        return new EditorMesh(
                node.setPosition(origin.x, origin.y, origin.z), toLocal.isFinite() ? toLocal : new Matrix4f());
    }

    private static void readFaces(Chunk chunk, MeshData mesh, Materials materials, Set<MeshOption> options)
            throws IOException {
        int count = chunk.unsignedShort();
        IntArray corners = new IntArray();
        for (int i = 0; i < 4 * count; i++) {
            int value = chunk.unsignedShort();
            if (i % 4 == 3) {
                continue; // Flags for the visibility of edges.
            } else if (value >= mesh.positions().count()) {
                throw chunk.error(MeshData.noSuchVertex(value, mesh.positions().count()));
            }
            corners.add(value);
        }
        int[] groups = new int[count];
        int[] materialOf = new int[count];
        Arrays.fill(materialOf, MeshData.NO_MATERIAL);
        for (Chunk child : chunk.children()) {
            if (child.tag == Tag.FACE_MATERIAL) {
                readMaterialGroup(child, materials, materialOf);
            }
            for (int face = 0; child.tag == Tag.SMOOTHING_GROUPS && face < count; face++) {
                groups[face] = child.integer();
            }
        }
        if (options.contains(MeshOption.FORCE_FACETED) || options.contains(MeshOption.FORCE_SMOOTH)) {
            Arrays.fill(groups, options.contains(MeshOption.FORCE_FACETED) ? 0 : 1);
        }
        int[] triangles = corners.toArray();
        Surface surface = new Surface(mesh.positions(), triangles, options);
        if (options.contains(MeshOption.CORRECT_NORMALS)) {
            surface.correctWinding();
        }
        for (int face = 0; face < count; face++) {
            if (face == 0 || materialOf[face] != materialOf[face - 1]) {
                mesh.startPart("", materialOf[face]);
            }
            mesh.triangles().addAll(triangles, 3 * face, 3);
        }
        if (Arrays.stream(groups).anyMatch(group -> group != 0)) {
            mesh.normalCorners().setLast(surface.addNormals(groups, mesh.normals()), triangles.length);
        }
    }

    private static void readMaterialGroup(Chunk chunk, Materials materials, int[] materialOf) throws IOException {
        int material = materials.number(chunk.text());
        for (int left = chunk.unsignedShort(); left > 0; left--) {
            int face = chunk.unsignedShort();
            if (face >= materialOf.length) {
                throw chunk.error("a material is given to face " + face + ", but only " + materialOf.length + " exist");
            }
            materialOf[face] = material;
        }
    }
}
