package org.vitrine.api.scene;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Guarded;
import org.vitrine.api.Subscription;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.Palette;
import org.vitrine.api.paint.Painting;

/**
 * A place in the scene graph, with an optional mesh. A node may have several parents, and is then drawn once for each
 * path to it. Transforms accumulate downwards; materials and the effect are inherited unless overridden.
 *
 * <p>Points pass through the {@link #transforms} in order, then the {@link #localMatrix}, then move by the {@link
 * #position}. Setters return the node. No operation recurses, so depth is limited by memory alone.
 */
public final class Node extends Guarded {
    /** A switch of a node. */
    public enum Flag {
        /** Leaves out the node and all below it. */
        HIDDEN,
        /** Skips the mesh when its bounds are out of sight. On by default; turn it off if a shader moves vertices. */
        CULL_BY_BOUNDS,
        /** Tells the view's listeners when the node's bounds leave or enter the view. */
        REPORT_CULLING,
        /** Draws the normals of the node and all below it as short lines. */
        SHOW_NORMALS
    }

    /** A material given directly, or by its place in a palette. */
    private record Side(@Nullable Material direct, @Nullable Palette palette, int index) {
        static final Side INHERITED = new Side(null, null, -1);

        @Nullable
        Material material() {
            return palette == null ? direct : palette.get(index);
        }
    }

    private static final Matrix4fc IDENTITY = new Matrix4f();
    private static final Vector3fc ORIGIN = new Vector3f();
    private static final float[] NO_WEIGHTS = {};

    final List<Node> children = new ArrayList<>(0);
    final List<Node> parents = new ArrayList<>(1);
    NodeBounds.@Nullable Cached cachedBounds;

    /** The copies that share this node as a child. They are no parents, and it does not keep them alive. */
    private volatile List<WeakReference<Node>> borrowers = List.of();

    /** The ends of the paths on which this shared node is hidden. */
    List<List<Node>> hiddenOn = List.of();

    private @Nullable Content content;
    private Map<String, String> metadata = Map.of();
    private List<Consumer<Node>> listeners = List.of();
    private String name;
    private @Nullable Mesh mesh;
    private Side front = Side.INHERITED;
    private Side back = Side.INHERITED;
    private @Nullable Effect effect;
    private @Nullable Painting painting;
    private List<Transform> transforms = List.of();
    private Matrix4fc localMatrix = IDENTITY;
    private Vector3fc position = ORIGIN;
    private @Nullable Skin skin;
    private float[] morphWeights = NO_WEIGHTS;
    private int flags = bit(Flag.CULL_BY_BOUNDS);

    public Node() {
        this("");
    }

    public Node(String name) {
        this.name = name;
    }

    public Node(String name, Mesh mesh) {
        this.name = name;
        this.mesh = mesh;
    }

    public String name() {
        return name;
    }

    public Node setName(String newName) {
        changing();
        name = newName;
        return changed();
    }

    public @Nullable Mesh mesh() {
        return mesh;
    }

    public Node setMesh(@Nullable Mesh newMesh) {
        changing();
        mesh = newMesh;
        return changed();
    }

    public @Nullable Content content() {
        return content;
    }

    /** Gives the node something to show that is no ordinary mesh. */
    public Node setContent(@Nullable Content newContent) {
        changing();
        content = newContent;
        return changed();
    }

    /** Returns what the file says of the node, such as a part number, in the order in which it was set. */
    public Map<String, String> metadata() {
        return Collections.unmodifiableMap(metadata);
    }

    /** Sets an entry of the metadata or, with null, removes it. */
    public Node setMetadata(String key, @Nullable String value) {
        changing();
        metadata = new LinkedHashMap<>(metadata);
        metadata.compute(key, (unused, old) -> value);
        return changed();
    }

    /** Returns the node's own front material, or null where it inherits one. */
    public @Nullable Material material() {
        return front.material();
    }

    public Node setMaterial(@Nullable Material material) {
        changing();
        front = new Side(material, null, -1);
        return changed();
    }

    /** Uses whatever the palette holds at that index, now and later. */
    public Node setMaterial(Palette palette, int index) {
        palette.get(index);
        changing();
        front = new Side(null, palette, index);
        return changed();
    }

    /** Returns the node's own material for back faces. Where none is set or inherited, they use the front's. */
    public @Nullable Material backMaterial() {
        return back.material();
    }

    public Node setBackMaterial(@Nullable Material material) {
        changing();
        back = new Side(material, null, -1);
        return changed();
    }

    public Node setBackMaterial(Palette palette, int index) {
        palette.get(index);
        changing();
        back = new Side(null, palette, index);
        return changed();
    }

    /** Returns the palette of the front material, if it was given by index. */
    public @Nullable Palette palette() {
        return front.palette;
    }

    /** Returns the palette of the back material, if it was given by index. */
    public @Nullable Palette backPalette() {
        return back.palette;
    }

    /** Returns the node's own effect, or null where it inherits one or uses the view's. */
    public @Nullable Effect effect() {
        return effect;
    }

    public Node setEffect(@Nullable Effect newEffect) {
        changing();
        effect = newEffect;
        return changed();
    }

    public @Nullable Painting painting() {
        return painting;
    }

    /** Draws the node by a callback in place of its mesh. The painter arrives with the node's matrix and materials. */
    public Node setPainting(@Nullable Painting hook) {
        changing();
        painting = hook;
        return changed();
    }

    public List<Transform> transforms() {
        return transforms;
    }

    /** Replaces the list of transforms. Animation moves the first. */
    public Node setTransforms(List<Transform> newTransforms) {
        changing();
        transforms = List.copyOf(newTransforms);
        return changed();
    }

    /** Replaces the list of transforms with one. */
    public Node setTransform(Transform transform) {
        return setTransforms(List.of(transform));
    }

    /** Adds a transform that is applied after those already there. */
    public Node addTransform(Transform transform) {
        List<Transform> more = new ArrayList<>(transforms);
        more.add(transform);
        return setTransforms(more);
    }

    public Matrix4fc localMatrix() {
        return localMatrix;
    }

    public Node setLocalMatrix(Matrix4fc matrix) {
        changing();
        localMatrix = new Matrix4f(matrix).determineProperties();
        return changed();
    }

    public Vector3fc position() {
        return position;
    }

    public Node setPosition(float x, float y, float z) {
        changing();
        position = new Vector3f(x, y, z);
        return changed();
    }

    /** Stores the whole transform from this node to its parent in {@code dest}. */
    public Matrix4f matrix(Matrix4f dest) {
        dest.translation(position).mul(localMatrix);
        for (int i = transforms.size() - 1; i >= 0; i--) {
            Transform transform = transforms.get(i);
            dest.translate(transform.translation()).rotate(transform.rotation()).scale(transform.scale());
        }
        return dest;
    }

    /** Stores the transform to the world in {@code dest}, following first parents. {@link NodePath} has the others. */
    public Matrix4f worldMatrix(Matrix4f dest) {
        matrix(dest);
        Matrix4f step = new Matrix4f();
        for (Node node = this; !node.above().isEmpty(); ) {
            node = node.above().get(0);
            node.matrix(step).mul(dest, dest);
        }
        return dest;
    }

    public @Nullable Skin skin() {
        return skin;
    }

    public Node setSkin(@Nullable Skin newSkin) {
        changing();
        skin = newSkin;
        return changed();
    }

    /** Returns a copy of the weights of the mesh's morph targets; missing ones are 0. */
    public float[] morphWeights() {
        return morphWeights.length == 0 ? NO_WEIGHTS : morphWeights.clone();
    }

    public Node setMorphWeights(float... weights) {
        changing();
        morphWeights = weights.clone();
        return changed();
    }

    public boolean is(Flag flag) {
        return (flags & bit(flag)) != 0;
    }

    public Node set(Flag flag, boolean on) {
        changing();
        flags = on ? flags | bit(flag) : flags & ~bit(flag);
        return changed();
    }

    public List<Node> children() {
        return Collections.unmodifiableList(children);
    }

    public List<Node> parents() {
        return Collections.unmodifiableList(parents);
    }

    /**
     * Appends a child, unless it is one already, and returns this node.
     *
     * @throws IllegalArgumentException if that would close a cycle
     */
    public Node add(Node child) {
        if ((children.size() < child.parents.size() || !child.borrowers.isEmpty())
                ? children.contains(child)
                : child.parents.contains(this)) {
            return this;
        }
        if (Trees.reaches(child, this)) {
            throw new IllegalArgumentException("adding " + child + " to " + this + " would make a cycle");
        }
        changing();
        children.add(child);
        child.parents.add(this);
        return changed();
    }

    /** Detaches a child, and tells whether it was one. */
    public boolean remove(Node child) {
        int index = children.indexOf(child);
        if (index >= 0) {
            changing();
            children.remove(index);
            child.parents.remove(this);
            child.lend(this, false);
            changed();
        }
        return index >= 0;
    }

    /** Returns the cached bounds of all that is shown at and below this node, in its parent's coordinates. */
    public Bounds bounds() {
        return NodeBounds.of(this);
    }

    /** Calls the listener after each change of this node itself, on the thread that made it. */
    public synchronized Subscription onChange(Consumer<Node> listener) {
        if (listeners.isEmpty()) {
            listeners = new CopyOnWriteArrayList<>();
        }
        return Subscription.adding(listeners, listener);
    }

    /**
     * Returns a copy without parents or listeners that shares this node's children. It only reads them, so any thread may
     * copy what is on screen, and the copy is not among their {@link #parents}.
     */
    public Node copy() {
        return copyWithChildren(child -> true);
    }

    /** Returns a copy without children, parents or listeners. Mesh, materials and effect are shared. */
    public Node copyWithoutChildren() {
        Node copy = new Node(name);
        copy.mesh = mesh;
        copy.front = front;
        copy.back = back;
        copy.effect = effect;
        copy.painting = painting;
        copy.transforms = transforms;
        copy.localMatrix = localMatrix;
        copy.position = position;
        copy.skin = skin;
        copy.morphWeights = morphWeights;
        copy.flags = flags;
        copy.content = content;
        copy.metadata = metadata;
        return copy;
    }

    /** Copies every node at and below this one. A node with several parents is still one node in the copy. */
    public Node deepCopy() {
        return Trees.deepCopy(this);
    }

    /** Returns a copy that shares only the children with these names. */
    public Node only(String... names) {
        List<String> kept = List.of(names);
        return copyWithChildren(child -> kept.contains(child.name));
    }

    /** Returns a copy that shares all children but those with these names. */
    public Node allExcept(String... names) {
        List<String> dropped = List.of(names);
        return copyWithChildren(child -> !dropped.contains(child.name));
    }

    /**
     * Returns a {@link #copy} of the branch at a path or, for several paths, a new node above such copies.
     *
     * @throws NoSuchElementException naming a path that leads nowhere
     */
    public Node get(String... paths) {
        Node group = new Node();
        for (String path : paths) {
            Node branch = NodePath.require(this, path).node().copy();
            if (paths.length == 1) {
                return branch;
            }
            group.add(branch);
        }
        return group;
    }

    /**
     * Returns a {@link #deepCopy} without the branches at these paths.
     *
     * @throws NoSuchElementException naming a path that leads nowhere
     */
    public Node except(String... paths) {
        return Trees.except(this, paths);
    }

    /** Finds a node by a path such as {@code Car::Wheel::Hub}; see {@link NodePath#find(Node, List)}. */
    public Optional<Node> find(String path) {
        return NodePath.find(this, path).map(NodePath::node);
    }

    public Optional<Node> find(List<String> steps) {
        return NodePath.find(this, steps).map(NodePath::node);
    }

    /** Returns every node below this one, each once, parents first. */
    public List<Node> descendants() {
        return Trees.descendants(this);
    }

    /** Returns the tree as indented text, a line for each node. */
    public String dump() {
        return Trees.dump(this);
    }

    private Node copyWithChildren(Predicate<Node> keep) {
        Node copy = copyWithoutChildren();
        children.stream().filter(keep).forEach(child -> {
            copy.children.add(child);
            child.lend(copy, true);
        });
        return copy;
    }

    private synchronized void lend(Node copy, boolean lent) {
        if (lent || !borrowers.isEmpty()) {
            borrowers = Stream.concat(
                            borrowers.stream().filter(other -> !other.refersTo(null) && !other.refersTo(copy)),
                            lent ? Stream.of(new WeakReference<>(copy)) : Stream.empty())
                    .toList();
        }
    }

    /** Returns the parents, and then the copies that share this node. */
    List<Node> above() {
        List<WeakReference<Node>> copies = borrowers;
        return copies.isEmpty()
                ? parents
                : Stream.concat(parents.stream(), copies.stream().flatMap(copy -> Stream.ofNullable(copy.get())))
                        .toList();
    }

    void setHiddenOn(List<List<Node>> ends) {
        changing();
        hiddenOn = ends;
        changed();
    }

    private Node changed() {
        NodeBounds.invalidate(this);
        for (Consumer<Node> listener : listeners) {
            listener.accept(this);
        }
        return this;
    }

    @SuppressWarnings("EnumOrdinal") // The bits never leave this class.
    private static int bit(Flag flag) {
        return 1 << flag.ordinal();
    }

    @Override
    public String toString() {
        return name.isEmpty() ? "node " + serial() : "node '" + name + "'";
    }
}
