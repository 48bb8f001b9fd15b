package org.vitrine.api.scene;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;

/**
 * The joints that bend a mesh, each with the matrix from the mesh to the joint at rest. As in glTF, the joints alone
 * place a skinned mesh: the transforms of its own node do not count.
 */
public record Skin(List<Node> joints, List<Matrix4fc> inverseBindMatrices) {
    public Skin {
        if (joints.isEmpty() || joints.size() != inverseBindMatrices.size()) {
            throw new IllegalArgumentException("a skin of %d joints cannot have %d inverse bind matrices"
                    .formatted(joints.size(), inverseBindMatrices.size()));
        }
        joints = List.copyOf(joints);
        inverseBindMatrices =
                inverseBindMatrices.stream().<Matrix4fc>map(Matrix4f::new).toList();
    }

    /** Returns each joint's matrix from the mesh to the world, in the present pose. */
    public List<Matrix4fc> pose() {
        List<Matrix4fc> matrices = new ArrayList<>(joints.size());
        for (int i = 0; i < joints.size(); i++) {
            matrices.add(joints.get(i).worldMatrix(new Matrix4f()).mul(inverseBindMatrices.get(i)));
        }
        return matrices;
    }
}
