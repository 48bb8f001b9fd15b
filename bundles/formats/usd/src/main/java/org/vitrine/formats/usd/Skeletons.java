package org.vitrine.formats.usd;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.Messages;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Skin;
import org.vitrine.formats.common.mesh.Deformation;
import org.vitrine.formats.common.mesh.MeshData;
import org.vitrine.formats.common.scene.Omissions;
import org.vitrine.formats.common.scene.PreciseTree;

/** Makes the joints of skeletons, and binds meshes to them and to their blend shapes. */
final class Skeletons {
    private final PreciseTree tree;
    private final Timeline timeline;
    private final Map<Prim, List<Node>> joints = new HashMap<>();

    Skeletons(PreciseTree tree, Timeline timeline) {
        this.tree = tree;
        this.timeline = timeline;
    }

    /** Returns the nodes of a skeleton's joints, in its order. The roots among them have no parent yet. */
    List<Node> joints(Prim skeleton) throws IOException {
        List<Node> nodes = joints.get(skeleton);
        if (nodes != null) {
            return nodes;
        }
        nodes = new ArrayList<>();
        Prim animation = skeleton.bound("skel:animationSource");
        List<String> moved =
                animation == null ? List.of() : animation.get("joints").texts();
        Map<String, Node> byPath = new HashMap<>();
        for (String path : skeleton.get("joints").texts()) {
            Node node = new Node(Messages.printable(path.substring(path.lastIndexOf('/') + 1)));
            int index = moved.indexOf(path);
            if (animation == null || index < 0) {
                tree.place(node, Property.matrix(skeleton.get("restTransforms").numbers(), nodes.size()));
            } else {
                Property moves = animation.get("translations");
                Property turns = animation.get("rotations");
                Property scales = animation.get("scales");
                timeline.place(
                        node,
                        time -> new Matrix4d()
                                .translationRotateScale(
                                        Property.vector(moves.numbers(time), index, 0),
                                        Property.quaternion(turns.quaternions(time), index),
                                        Property.vector(scales.numbers(time), index, 1)),
                        List.of(moves, turns, scales));
            }
            tree.pin(node);
            Node parent = byPath.get(path.substring(0, Math.max(0, path.lastIndexOf('/'))));
            if (parent != null) {
                parent.add(node);
            }
            byPath.put(path, node);
            nodes.add(node);
        }
        joints.put(skeleton, nodes);
        return nodes;
    }

    /** Returns the skin of a mesh whose positions are measured from {@code origin}, and adds its weights. */
    @Nullable
    Skin skin(Prim mesh, Vector3dc origin, int points, Deformation dest) throws IOException {
        Prim skeleton = mesh.bound("skel:skeleton");
        Property indices = mesh.inherited("primvars:skel:jointIndices");
        if (skeleton == null || !indices.hasValue() || joints(skeleton).isEmpty()) {
            return null;
        }
        List<String> names = skeleton.get("joints").texts();
        int[] order = mesh.inherited("skel:joints").texts().stream()
                .mapToInt(names::indexOf)
                .toArray();
        double[] picks = indices.numbers();
        double[] weights = mesh.inherited("primvars:skel:jointWeights").numbers();
        int each = (int) Math.max(
                1, Math.min(picks.length, indices.stating("elementSize").number("elementSize", 1)));
        dest.startSkin(0);
        for (int point = 0; point < points; point++) {
            long first = picks.length == each ? 0 : (long) point * each;
            for (long at = first; at < Math.min(first + each, Math.min(picks.length, weights.length)); at++) {
                int pick = (int) picks[(int) at];
                int joint = order.length == 0 ? pick : pick >= 0 && pick < order.length ? order[pick] : -1;
                if (joint >= 0 && joint < names.size()) {
                    dest.addWeight(point, joint, (float) weights[(int) at]);
                }
            }
        }
        Matrix4d bound = Property.matrix(
                        mesh.inherited("primvars:skel:geomBindTransform").numbers(), 0)
                .translate(origin);
        double[] binds = skeleton.get("bindTransforms").numbers();
        return new Skin(
                joints(skeleton),
                IntStream.range(0, names.size())
                        .<Matrix4fc>mapToObj(joint -> new Matrix4f(
                                Property.matrix(binds, joint).invert().mul(bound)))
                        .toList());
    }

    static void addBlendShapes(Prim mesh, int points, Deformation dest, Omissions omissions) throws IOException {
        for (String path : mesh.get("skel:blendShapeTargets").targets()) {
            double[] offsets = mesh.at(path).get("offsets").numbers();
            double[] indices = mesh.at(path).get("pointIndices").numbers();
            if (mesh.at(path).propertyNames().stream().anyMatch(name -> name.startsWith("inbetweens:"))) {
                omissions.add("in-between blend shapes");
            }
            float[] dense = new float[3 * points];
            for (int i = 0; i < offsets.length / 3; i++) {
                double point = i < indices.length ? indices[i] : i;
                for (int axis = 0; axis < 3 && MeshData.isIndex(point, points); axis++) {
                    dense[3 * (int) point + axis] = (float) offsets[3 * i + axis];
                }
            }
            dest.addTarget(dense, null);
        }
    }

    /** Gives a node of a mesh the weights that the skeleton's animation has for its blend shapes. */
    void weigh(Prim mesh, Node node) throws IOException {
        Prim skeleton = mesh.bound("skel:skeleton");
        Prim animation = skeleton == null ? null : skeleton.bound("skel:animationSource");
        int[] places = animation == null
                ? new int[0]
                : mesh.get("skel:blendShapes").texts().stream()
                        .mapToInt(animation.get("blendShapes").texts()::indexOf)
                        .toArray();
        if (animation != null && places.length > 0) {
            Property input = animation.get("blendShapeWeights");
            timeline.morph(
                    node,
                    time -> {
                        double[] all = input.numbers(time);
                        return Arrays.stream(places)
                                .mapToDouble(place -> place >= 0 && place < all.length ? all[place] : 0)
                                .toArray();
                    },
                    input);
        }
    }
}
