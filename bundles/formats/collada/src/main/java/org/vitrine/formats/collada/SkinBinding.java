package org.vitrine.formats.collada;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3dc;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Skin;
import org.vitrine.formats.common.mesh.Deformation;

/** The joints of a {@code <skin>} by name, and how the mesh lay to each when it was bound. */
final class SkinBinding {
    private final List<String> joints;
    private final double[] inverses;
    private final Matrix4dc bindShape;
    private final boolean hasIdlePositions;

    /** Gives the weights to {@code deformation}. An absent element has no joints. */
    SkinBinding(Document document, Element skin, Deformation deformation, int positionCount) throws IOException {
        joints = document.input(skin.child("joints"), "JOINT").names();
        inverses = document.input(skin.child("joints"), "INV_BIND_MATRIX").all();
        bindShape = TransformStack.matrix(skin.child("bind_shape_matrix").doubles(), 0);
        if (!joints.isEmpty()) {
            deformation.startSkin(joints.size());
            addWeights(document, skin.child("vertex_weights"), deformation, positionCount);
        }
        hasIdlePositions = deformation.needsIdleJoint();
    }

    private void addWeights(Document document, Element table, Deformation deformation, int positionCount)
            throws IOException {
        float[] weights = document.input(table, "WEIGHT").array().floats();
        List<String> named = document.input(table, "JOINT").names();
        int[] places = named.isEmpty() || named.equals(joints)
                ? IntStream.range(0, joints.size()).toArray()
                : named.stream().mapToInt(joints::indexOf).toArray();
        int jointOffset = table.child("input", "semantic", "JOINT").number("offset", 0) > 0 ? 1 : 0;
        int[] counts = table.child("vcount").ints();
        int[] pairs = table.child("v").ints();
        for (int position = 0, at = 0; position < Math.min(counts.length, positionCount); position++) {
            if (counts[position] > (pairs.length - at) / 2) {
                throw document.error(table, "<v> ends before the weights of vertex " + position + " do");
            }
            for (int left = counts[position]; left > 0; left--, at += 2) {
                int joint = pairs[at + jointOffset];
                int weight = pairs[at + 1 - jointOffset];
                if (joint >= places.length || weight < 0 || weight >= weights.length) {
                    document.omissions().add("skin weights with an index that is out of range");
                } else if (joint >= 0 && places[joint] >= 0) {
                    deformation.addWeight(position, places[joint], weights[weight]);
                }
            }
        }
    }

    List<String> joints() {
        return joints;
    }

    /** Returns the matrix that the mesh passes through before any joint moves it. */
    Matrix4dc bindShape() {
        return bindShape;
    }

    /**
     * Gives a node that draws the mesh its skin. That node stands in for a joint that is missing, and moves the
     * positions that have no joint.
     *
     * @param space the matrix from where the bind shape puts the mesh to the world
     */
    void bind(Node carrier, Vector3dc origin, Matrix4dc space, Map<String, Node> found) {
        List<Node> nodes = new ArrayList<>();
        List<Matrix4fc> matrices = new ArrayList<>();
        for (int i = 0; i < joints.size(); i++) {
            Node joint = found.get(joints.get(i));
            Matrix4f matrix = new Matrix4f(TransformStack.matrix(inverses, 16 * i)
                    .mul(space)
                    .mul(bindShape)
                    .translate(origin));
            nodes.add(joint == null ? carrier : joint);
            matrices.add(joint == null || !matrix.isFinite() ? new Matrix4f() : matrix);
        }
        if (hasIdlePositions) {
            nodes.add(carrier);
            matrices.add(new Matrix4f());
        }
        carrier.setSkin(new Skin(nodes, matrices));
    }
}
