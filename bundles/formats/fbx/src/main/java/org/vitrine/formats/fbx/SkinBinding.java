package org.vitrine.formats.fbx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Skin;
import org.vitrine.formats.common.mesh.Deformation;

/** The bones that bend a mesh. Each cluster of its skin ties some positions to one bone. */
final class SkinBinding {
    private final List<FbxObject> bones = new ArrayList<>();
    private final List<Matrix4dc> boneFromModel = new ArrayList<>();
    private boolean hasIdlePositions;

    /** Reads the skin of a geometry, if it has one, and gives the weights to {@code deformation}. */
    SkinBinding(Document document, FbxObject geometry, Deformation deformation, int positionCount) throws IOException {
        List<FbxObject> clusters = List.of();
        for (FbxObject deformer : geometry.parts("Deformer")) {
            if (deformer.subtype().equals("Skin") && clusters.isEmpty()) {
                clusters = boundClusters(deformer);
                String method = deformer.element().child("SkinningType").text(0);
                if (method.equals("DualQuaternion") || method.equals("Blend")) {
                    document.source().warn("dual-quaternion skins are bent linearly");
                }
            } else if (deformer.subtype().equals("Skin")) {
                document.omissions().add("skins after the first of a mesh");
            } else if (!deformer.subtype().equals("BlendShape")) {
                document.omissions().add("vertex caches and other deformers");
            }
        }
        if (!clusters.isEmpty()) {
            deformation.startSkin(clusters.size());
            for (FbxObject cluster : clusters) {
                add(document, cluster, deformation, positionCount);
            }
            hasIdlePositions = deformation.needsIdleJoint();
        }
    }

    private static List<FbxObject> boundClusters(FbxObject skin) {
        return skin.parts("Deformer").stream()
                .filter(cluster -> !cluster.parts("Model").isEmpty())
                .distinct()
                .toList();
    }

    private void add(Document document, FbxObject cluster, Deformation deformation, int positionCount)
            throws IOException {
        Element element = cluster.element();
        int[] positions = element.child("Indexes").array().ints();
        float[] weights = element.child("Weights").array().floats();
        for (int i = 0; i < Math.min(positions.length, weights.length); i++) {
            if (positions[i] >= 0 && positions[i] < positionCount) {
                deformation.addWeight(positions[i], bones.size(), weights[i]);
            } else {
                document.omissions().add("skin weights of vertices that do not exist");
            }
        }
        // The SDK's documents call "Transform" the mesh's world matrix, but files hold it relative to the bone.
        double[] relative = element.child("Transform").array().doubles();
        double[] link = element.child("TransformLink").array().doubles();
        Matrix4d matrix = relative.length >= 16
                ? new Matrix4d().set(relative)
                : link.length >= 16 ? new Matrix4d().set(link).invert() : new Matrix4d();
        bones.add(cluster.parts("Model").get(0));
        boneFromModel.add(matrix.isFinite() ? matrix : new Matrix4d());
    }

    /** Gives a node that draws the mesh its skin. Positions that no bone moves follow that node. */
    void bind(Node carrier, Matrix4dc modelFromMesh, Hierarchy hierarchy) {
        if (bones.isEmpty()) {
            return;
        }
        List<Node> joints = new ArrayList<>();
        List<Matrix4fc> inverses = new ArrayList<>();
        for (int i = 0; i < bones.size(); i++) {
            joints.add(hierarchy.pinned(bones.get(i)));
            inverses.add(new Matrix4f(boneFromModel.get(i).mul(modelFromMesh, new Matrix4d())));
        }
        if (hasIdlePositions) {
            joints.add(carrier);
            inverses.add(new Matrix4f());
        }
        carrier.setSkin(new Skin(joints, inverses));
    }
}
