package org.vitrine.api.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Guarded;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.material.Material;

/**
 * A main node with cameras, lights and animation clips, in its file's own units and axes.
 *
 * <p>World coordinates are floats relative to {@link #origin}, which keeps map coordinates precise: the file's
 * coordinates are origin plus world.
 */
public final class Scene extends Guarded {
    private final Node root;
    private final List<SceneCamera> cameras = new ArrayList<>();
    private final List<SceneLight> lights = new ArrayList<>();
    private final List<Clip> clips = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private String name = "";
    private String format = "";
    private Vector3fc up = new Vector3f(0, 1, 0);
    private Vector3dc origin = new Vector3d();
    private OptionalDouble metersPerUnit = OptionalDouble.empty();
    private boolean pickable = true;
    private List<Scene> models = List.of();
    private List<String> variants = List.of();

    /** The node that places this scene among others. */
    private @Nullable Node holder;

    /** Creates a scene with an empty main node. */
    public Scene() {
        this(new Node());
    }

    public Scene(Node root) {
        this.root = root;
    }

    /**
     * Returns one scene that shows several, each below a node of its name. The first gives the up direction and the
     * origin, and the first that has a unit gives that; the others are turned, scaled and moved to line up with it. The
     * models share their nodes with the result, and leave any combination that they were in. One model is returned as it is.
     *
     * @param turn whether to turn each model's up direction into the first's; if not, their axes are taken to agree
     */
    public static Scene combining(List<Scene> models, boolean turn) {
        models.forEach(Scene::leaveCombination);
        if (models.size() < 2) {
            return models.isEmpty() ? new Scene() : models.get(0);
        }
        Scene first = models.get(0);
        Scene all = new Scene().setName(first.name + " + " + (models.size() - 1));
        all.models = List.copyOf(models);
        all.up = first.up;
        all.format = models.stream().map(Scene::format).distinct().collect(Collectors.joining(", "));
        all.metersPerUnit = models.stream()
                .flatMapToDouble(model -> model.metersPerUnit.stream())
                .findFirst();
        all.origin = first.origin;
        for (Scene model : models) {
            double meters = all.metersPerUnit.orElse(1);
            Matrix4d place =
                    Axes.turn(model.up, turn ? all.up : model.up).scale(model.metersPerUnit.orElse(meters) / meters);
            place.setTranslation(
                    place.transformPosition(model.origin, new Vector3d()).sub(all.origin));
            Node node = model.holder != null ? model.holder : new Node(model.name.isEmpty() ? "model" : model.name);
            model.holder = node;
            all.root.add(node.setLocalMatrix(new Matrix4f(place)).add(model.root));
            all.cameras.addAll(model.cameras);
            all.lights.addAll(model.lights);
            all.clips.addAll(model.clips);
            model.warnings.forEach(warning -> all.warnings.add(node.name() + ": " + warning));
        }
        return all;
    }

    private void leaveCombination() {
        Node node = holder;
        if (node != null) {
            List.copyOf(node.parents).forEach(parent -> parent.remove(node));
            node.remove(root);
        }
    }

    /** Returns the scenes that this one {@linkplain #combining combines}, or else this one alone. */
    public List<Scene> models() {
        return models.isEmpty() ? List.of(this) : models;
    }

    public Node root() {
        return root;
    }

    /** Returns the name that a window shows: the file name of a loaded scene. */
    public String name() {
        return name;
    }

    public Scene setName(String newName) {
        changing();
        name = newName;
        return this;
    }

    /** Returns the name of the format that read the scene, or an empty string. */
    public String format() {
        return format;
    }

    public Scene setFormat(String formatName) {
        changing();
        format = formatName;
        return this;
    }

    /** Returns the unit vector that a view shows pointing up; +Y unless set. */
    public Vector3fc up() {
        return up;
    }

    public Scene setUp(Vector3fc direction) {
        Vector3f unit = direction.normalize(new Vector3f());
        if (!unit.isFinite()) {
            throw new IllegalArgumentException(this + " cannot have " + direction + " as its up direction");
        }
        changing();
        up = unit;
        return this;
    }

    public Vector3dc origin() {
        return origin;
    }

    public Scene setOrigin(Vector3dc newOrigin) {
        changing();
        origin = new Vector3d(newOrigin);
        return this;
    }

    /** Returns a world point in the file's coordinates. */
    public Vector3d toFile(Vector3fc world) {
        return new Vector3d(world).add(origin);
    }

    /** Returns a point of the file in world coordinates. */
    public Vector3f toWorld(Vector3dc file) {
        return new Vector3f().set(file.sub(origin, new Vector3d()));
    }

    /** Returns the length of one unit, where the file declares it. */
    public OptionalDouble metersPerUnit() {
        return metersPerUnit;
    }

    public Scene setMetersPerUnit(double meters) {
        if (!(meters > 0 && Double.isFinite(meters))) {
            throw new IllegalArgumentException(this + " cannot have a unit of " + meters + " metres");
        }
        changing();
        metersPerUnit = OptionalDouble.of(meters);
        return this;
    }

    /** Tells whether a view's picks can hit this scene; they can unless this is turned off. */
    public boolean isPickable() {
        return pickable;
    }

    public Scene setPickable(boolean canPick) {
        changing();
        pickable = canPick;
        return this;
    }

    /** Returns the names of the material variants that the file could be loaded in. */
    public List<String> variants() {
        return variants;
    }

    public Scene setVariants(List<String> names) {
        changing();
        variants = List.copyOf(names);
        return this;
    }

    public List<SceneCamera> cameras() {
        return Collections.unmodifiableList(cameras);
    }

    public List<SceneLight> lights() {
        return Collections.unmodifiableList(lights);
    }

    public List<Clip> clips() {
        return Collections.unmodifiableList(clips);
    }

    public Scene add(SceneCamera camera) {
        changing();
        cameras.add(camera);
        return this;
    }

    public Scene add(SceneLight light) {
        changing();
        lights.add(light);
        return this;
    }

    public Scene add(Clip clip) {
        changing();
        clips.add(clip);
        return this;
    }

    /** Returns what was wrong with the file but did not stop it from loading. */
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    public Scene addWarning(String warning) {
        changing();
        warnings.add(warning);
        return this;
    }

    public Optional<SceneCamera> camera(String cameraName) {
        return cameras.stream()
                .filter(camera -> camera.name().equals(cameraName))
                .findFirst();
    }

    public Optional<SceneLight> light(String lightName) {
        return lights.stream().filter(light -> light.name().equals(lightName)).findFirst();
    }

    public Optional<Material> material(String materialName) {
        return materials().stream()
                .filter(material -> material.name().equals(materialName))
                .findFirst();
    }

    /** Returns the first node of that name at any depth; this is how a mesh is found by name. */
    public Optional<Node> node(String nodeName) {
        return nodes().filter(node -> node.name().equals(nodeName)).findFirst();
    }

    /** Returns each material that a node uses, once. */
    public List<Material> materials() {
        Set<Material> found = new LinkedHashSet<>();
        nodes().forEach(node -> {
            Optional.ofNullable(node.material()).ifPresent(found::add);
            Optional.ofNullable(node.backMaterial()).ifPresent(found::add);
        });
        return List.copyOf(found);
    }

    /** Returns a world box around all that is shown. It may be loose; {@link SceneFacts} has the exact one. */
    public Bounds bounds() {
        return root.bounds();
    }

    /**
     * Copies the scene in its present pose, with nodes, cameras, lights and clips of its own. Meshes and materials are
     * shared. No view shows the copy, so another thread may work on it.
     */
    public Scene copy() {
        return copy(UnaryOperator.identity());
    }

    /** Returns a {@link #copy} whose file coordinates are turned and scaled by a matrix, as are its up and its unit. */
    public Scene transformed(Matrix4dc matrix) {
        Scene copy = copy(top -> new Node()
                .setLocalMatrix(new Matrix4f(matrix).setTranslation(0, 0, 0))
                .add(top));
        copy.origin = matrix.transformPosition(origin, new Vector3d());
        Vector3d turned = matrix.transformDirection(new Vector3d(up));
        metersPerUnit.ifPresent(meters -> copy.setMetersPerUnit(meters / turned.length()));
        return copy.setUp(new Vector3f().set(turned));
    }

    private Scene copy(UnaryOperator<Node> above) {
        Map<Node, Node> copies = new LinkedHashMap<>();
        Scene copy = new Scene(above.apply(Trees.deepCopy(root, copies)));
        UnaryOperator<Node> twin = node -> copies.computeIfAbsent(node, Node::copyWithoutChildren);
        cameras.forEach(camera ->
                copy.add(new SceneCamera(camera.name(), camera.camera().copy(), twin.apply(camera.node()))));
        lights.forEach(light -> copy.add(new SceneLight(light.name(), light.light(), twin.apply(light.node()))));
        for (Clip clip : clips) {
            copy.add(new Clip(
                    clip.name(),
                    clip.tracks().stream()
                            .map(track -> track.of(twin.apply(track.node())))
                            .toList()));
        }
        copy.warnings.addAll(warnings);
        copy.name = name;
        copy.format = format;
        copy.up = up;
        copy.origin = origin;
        copy.metersPerUnit = metersPerUnit;
        copy.pickable = pickable;
        copy.variants = variants;
        copy.models = models.stream()
                .map(model -> new Scene(twin.apply(model.root)).setName(model.name))
                .toList();
        return copy;
    }

    private Stream<Node> nodes() {
        return Stream.concat(Stream.of(root), root.descendants().stream());
    }

    @Override
    public String toString() {
        return name.isEmpty() ? "the scene" : "scene '" + name + "'";
    }
}
