package org.vitrine.api.scene;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Material;

/**
 * One appearance of a node: its path, world matrix and pose, and the materials and effect it inherits along that path.
 * Drawing, picking, measuring and exporting all start from placements. One is a snapshot, and does not follow changes.
 */
public final class Placement {
    /** The default draw order: by effect, then front material, then back material. Absent ones come first. */
    public static final Comparator<Placement> BY_STATE = (a, b) -> {
        int order = Long.compare(a.effect == null ? 0 : a.effect.serial(), b.effect == null ? 0 : b.effect.serial());
        order = order != 0 ? order : Long.compare(serial(a.material), serial(b.material));
        return order != 0 ? order : Long.compare(serial(a.backMaterial), serial(b.backMaterial));
    };

    private final @Nullable Placement parent;
    private final NodePath path;
    private final @Nullable Content content;
    private final Matrix4fc world;
    private final @Nullable Mesh mesh;
    private final @Nullable Material material;
    private final @Nullable Material backMaterial;
    private final @Nullable Effect effect;
    private final boolean showsNormals;
    private final List<Matrix4fc> joints;
    private final float[] morphWeights;
    private @Nullable Bounds bounds;

    private Placement(@Nullable Placement parent, NodePath path, Matrix4fc world, boolean alone) {
        Node node = path.node();
        this.parent = parent;
        this.path = path;
        this.world = world;
        content = node.content();
        mesh = node.mesh();
        material = parent == null || node.material() != null ? node.material() : parent.material;
        backMaterial = parent == null || node.backMaterial() != null ? node.backMaterial() : parent.backMaterial;
        effect = parent == null || node.effect() != null ? node.effect() : parent.effect;
        showsNormals = node.is(Node.Flag.SHOW_NORMALS) || (parent != null && parent.showsNormals);
        Skin skin = node.skin();
        boolean bends = mesh != null
                && mesh.geometry().has(Geometry.JOINTS)
                && mesh.geometry().has(Geometry.WEIGHTS);
        joints = skin == null || !bends ? List.of() : alone ? skin.pose() : pose(skin, parent, node, world);
        int targets = mesh == null ? 0 : mesh.geometry().morphTargets().size();
        float[] weights = node.morphWeights();
        morphWeights = weights.length == targets ? weights : Arrays.copyOf(weights, targets);
    }

    private Placement(
            Placement from,
            Matrix4fc shift,
            @Nullable Mesh mesh,
            @Nullable Material front,
            @Nullable Material back,
            @Nullable Effect effect) {
        boolean moved = (shift.properties() & Matrix4fc.PROPERTY_IDENTITY) == 0;
        this.parent = from.parent;
        this.path = from.path;
        this.content = from.content;
        this.world = moved ? shift.mul(from.world, new Matrix4f()) : from.world;
        this.mesh = mesh;
        this.material = front;
        this.backMaterial = back;
        this.effect = effect;
        this.showsNormals = from.showsNormals;
        this.joints = moved
                ? from.joints.stream()
                        .<Matrix4fc>map(joint -> shift.mul(joint, new Matrix4f()))
                        .toList()
                : from.joints;
        this.morphWeights = Arrays.copyOf(
                from.morphWeights,
                mesh == null ? 0 : mesh.geometry().morphTargets().size());
    }

    /** Follows each joint up to this path, so that a skinned model that is placed twice is in two places. */
    private static List<Matrix4fc> pose(Skin skin, @Nullable Placement parent, Node node, Matrix4fc world) {
        Map<Node, Matrix4fc> known = new HashMap<>(Map.of(node, world));
        for (Placement above = parent; above != null; above = above.parent) {
            known.put(above.node(), above.world);
        }
        List<Matrix4fc> matrices = new ArrayList<>(skin.joints().size());
        Deque<Node> way = new ArrayDeque<>();
        for (Node joint : skin.joints()) {
            Matrix4fc matrix = known.get(joint);
            for (Node step = joint; matrix == null; ) {
                way.push(step);
                List<Node> above = step.above();
                if (above.isEmpty()) {
                    matrix = new Matrix4f();
                } else {
                    step = above.size() == 1
                            ? above.get(0)
                            : above.stream()
                                    .filter(known::containsKey)
                                    .findFirst()
                                    .orElse(above.get(0));
                    matrix = known.get(step);
                }
            }
            while (!way.isEmpty()) {
                matrix = matrix.mul(way.element().matrix(new Matrix4f()), new Matrix4f());
                known.put(way.pop(), matrix);
            }
            matrices.add(matrix.mul(skin.inverseBindMatrices().get(matrices.size()), new Matrix4f()));
        }
        return matrices;
    }

    /** Places a node's mesh without the node's own transform. */
    static Placement unplaced(Node node) {
        return new Placement(null, NodePath.of(node), new Matrix4f(), true);
    }

    /** Places a root as it is now. */
    public static Placement of(Node root) {
        return new Placement(null, NodePath.of(root), root.matrix(new Matrix4f()), false);
    }

    /** Places a child of this placement's node as it is now, hidden or not. */
    public Placement to(Node child) {
        Matrix4f matrix = child.matrix(new Matrix4f());
        return new Placement(this, path.to(child), world.mul(matrix, matrix), false);
    }

    /** Visits each appearance of every shown node, with or without a mesh, depth first and in order. */
    public static void walk(Node root, Consumer<Placement> visitor) {
        record Step(@Nullable Placement parent, Node node) {}
        Deque<Step> pending = new ArrayDeque<>(List.of(new Step(null, root)));
        while (!pending.isEmpty()) {
            Step step = pending.pop();
            Placement placement = step.parent == null ? of(step.node) : step.parent.to(step.node);
            if (!placement.path.isHidden()) {
                visitor.accept(placement);
                for (int i = step.node.children.size() - 1; i >= 0; i--) {
                    pending.push(new Step(placement, step.node.children.get(i)));
                }
            }
        }
    }

    /** Returns this placement with other materials, for a {@code Style}. Null for the back means the front's. */
    public Placement withMaterial(@Nullable Material front, @Nullable Material back) {
        return new Placement(this, new Matrix4f(), mesh, front, back, effect);
    }

    /** Returns this placement with another mesh. Picks count its primitives, so keep their order. */
    public Placement withMesh(Mesh other) {
        return new Placement(this, new Matrix4f(), other, material, backMaterial, effect);
    }

    public Placement withEffect(@Nullable Effect other) {
        return new Placement(this, new Matrix4f(), mesh, material, backMaterial, other);
    }

    /** Returns this placement after a further transform of the world. */
    public Placement transformed(Matrix4fc shift) {
        return new Placement(this, new Matrix4f(shift).determineProperties(), mesh, material, backMaterial, effect);
    }

    public @Nullable Content content() {
        return content;
    }

    /** Returns each appearance of every shown mesh, in the order of the tree. */
    public static List<Placement> meshes(Node root) {
        List<Placement> found = new ArrayList<>();
        walk(root, placement -> {
            if (placement.hasMesh()) {
                found.add(placement);
            }
        });
        return found;
    }

    public NodePath path() {
        return path;
    }

    public Node node() {
        return path.node();
    }

    public Matrix4fc worldMatrix() {
        return world;
    }

    public boolean hasMesh() {
        return mesh != null;
    }

    /**
     * Returns the mesh.
     *
     * @throws IllegalStateException if the node has none
     */
    public Mesh mesh() {
        if (mesh == null) {
            throw new IllegalStateException(node() + " has no mesh");
        }
        return mesh;
    }

    public @Nullable Material material() {
        return material;
    }

    public @Nullable Material backMaterial() {
        return backMaterial;
    }

    public @Nullable Effect effect() {
        return effect;
    }

    public boolean showsNormals() {
        return showsNormals;
    }

    /** Returns the skin's matrices, which take the place of the world matrix, or none. */
    public List<Matrix4fc> jointMatrices() {
        return joints;
    }

    /** Returns a weight for each morph target. */
    public float[] morphWeights() {
        return morphWeights.clone();
    }

    /** Tells whether a skin or morph targets move the vertices. */
    public boolean isDeformed() {
        return !joints.isEmpty() || morphWeights.length > 0;
    }

    /** Stores a vertex's world position in {@code dest}, after morphing and skinning. */
    public Vector3f position(int vertex, Vector3f dest) {
        Geometry geometry = mesh().geometry();
        geometry.positions().get(vertex, dest);
        for (int target = 0; target < morphWeights.length; target++) {
            Attribute offsets = geometry.morphTargets().get(target).get(Geometry.POSITION);
            float weight = morphWeights[target];
            if (offsets != null && weight != 0) {
                dest.add(
                        weight * offsets.get(vertex, 0),
                        weight * offsets.get(vertex, 1),
                        weight * offsets.get(vertex, 2));
            }
        }
        return joints.isEmpty() ? world.transformPosition(dest) : skinned(geometry, vertex, dest);
    }

    private Vector3f skinned(Geometry geometry, int vertex, Vector3f dest) {
        Vector3f sum = new Vector3f();
        float total = bend(geometry.attribute(Geometry.JOINTS), geometry.attribute(Geometry.WEIGHTS), vertex, dest, sum)
                + bend(
                        geometry.attribute(Geometry.JOINTS_1),
                        geometry.attribute(Geometry.WEIGHTS_1),
                        vertex,
                        dest,
                        sum);
        return total > 0 ? sum.div(total, dest) : joints.get(0).transformPosition(dest);
    }

    /** Adds where each of four joints takes a point, by its weight, and returns the sum of those weights. */
    private float bend(
            @Nullable Attribute indices, @Nullable Attribute weights, int vertex, Vector3fc point, Vector3f sum) {
        if (indices == null || weights == null) {
            return 0;
        }
        Vector3f moved = new Vector3f();
        float total = 0;
        for (int i = 0; i < Math.min(indices.components(), weights.components()); i++) {
            float weight = weights.get(vertex, i);
            int joint = Math.max(0, Math.min(indices.getInt(vertex, i), joints.size() - 1));
            sum.fma(weight, joints.get(joint).transformPosition(point, moved));
            total += weight;
        }
        return total;
    }

    /** Returns a world box around the mesh in its pose. It may be loose where the node is rotated or deformed. */
    public Bounds bounds() {
        Bounds known = bounds;
        if (known == null) {
            if (mesh == null) {
                known = content == null ? Bounds.EMPTY : content.bounds().transformed(world);
            } else {
                known = isDeformed() && mesh.geometry().isReadable()
                        ? mesh.bounds(joints, morphWeights)
                        : mesh.bounds();
                known = joints.isEmpty() || !mesh.geometry().isReadable() ? known.transformed(world) : known;
            }
            bounds = known;
        }
        return known;
    }

    /** Returns the world box of the real vertices, reading each of them. */
    public Bounds exactBounds() {
        Vector3f min = Bounds.EMPTY.min();
        Vector3f max = Bounds.EMPTY.max();
        Vector3f point = new Vector3f();
        Mesh drawn = mesh();
        for (int i = 0; i < drawn.count(); i++) {
            if (position(drawn.vertex(i), point).isFinite()) {
                min.min(point);
                max.max(point);
            }
        }
        return Bounds.of(min, max);
    }

    private static long serial(@Nullable Material material) {
        return material == null ? 0 : material.serial();
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
