package org.vitrine.api.pick;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Eye;
import org.vitrine.api.camera.Ray;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Placement;

/** Picks among placed meshes, in their pose. Back faces count only where they are drawn. */
public final class Picker {
    private final List<Placement> placements;
    private final float radius;
    private final float radiusPerDistance;
    private final @Nullable Predicate<Vector3fc> shown;
    private @Nullable Vector4fc plane;
    private boolean capped;

    private Picker(
            List<Placement> placements, float radius, float radiusPerDistance, @Nullable Predicate<Vector3fc> shown) {
        this.placements = placements;
        this.radius = radius;
        this.radiusPerDistance = radiusPerDistance;
        this.shown = shown;
    }

    /** Picks in a tree as it is now. */
    public static Picker of(Node root) {
        return of(Placement.meshes(root));
    }

    public static Picker of(List<Placement> meshes) {
        return new Picker(meshes, 0, 0, null);
    }

    /** Widens rays into cones, so that they can hit points and lines. Triangles need an exact hit. */
    public Picker withTolerance(float radiusAtOrigin, float growthPerDistance) {
        return new Picker(placements, radiusAtOrigin, growthPerDistance, shown).cutLike(this);
    }

    /**
     * Lets rays pass through the world points that fail a test, such as those a section plane cuts away. A cut lays the
     * inside open, so back faces then count too.
     */
    public Picker only(Predicate<Vector3fc> test) {
        return new Picker(placements, radius, radiusPerDistance, test).cutLike(this);
    }

    /**
     * Leaves out what lies on the negative side of a world plane, for rectangles too.
     *
     * @param caps whether a ray that meets the plane inside a closed part hits there, with the primitive -1
     */
    public Picker cutBy(Vector4fc equation, boolean caps) {
        Picker cut = new Picker(placements, radius, radiusPerDistance, shown);
        cut.plane = new Vector4f(equation);
        cut.capped = caps;
        return cut;
    }

    private Picker cutLike(Picker other) {
        plane = other.plane;
        capped = other.capped;
        return this;
    }

    /** Returns the nearest hit. */
    public Optional<Pick> pick(Ray ray) {
        Vector4fc cut = plane;
        Predicate<Vector3fc> kept = cut == null
                ? shown
                : point -> cut.dot(point.x(), point.y(), point.z(), 1) >= 0 && (shown == null || shown.test(point));
        RayCast cast = new RayCast(ray, radius, radiusPerDistance, kept);
        for (Placement placement : placements) {
            if (isReadable(placement)) {
                cast.test(placement);
            }
        }
        return cut != null && capped ? cap(ray, cut).or(cast::nearest) : cast.nearest();
    }

    private static boolean isReadable(Placement placement) {
        return placement.hasMesh() && placement.mesh().geometry().isReadable();
    }

    /** A point is inside a part if the next of its faces along a ray is seen from behind. */
    private Optional<Pick> cap(Ray ray, Vector4fc cut) {
        Vector3f along = ray.direction().normalize(new Vector3f());
        float distance = -cut.dot(new Vector4f(ray.origin(), 1)) / cut.dot(new Vector4f(along, 0));
        if (!(distance > 0 && cut.dot(new Vector4f(along, 0)) > 0)) {
            return Optional.empty();
        }
        Vector3f point = ray.origin().fma(distance, along, new Vector3f());
        for (Placement placement : placements) {
            Bounds box = placement.bounds();
            if (isReadable(placement)
                    && placement.mesh().topology().corners() == 3
                    && box.union(Bounds.of(point, point)).equals(box)) {
                RayCast onwards = new RayCast(new Ray(point, along), 0, 0, anywhere -> true);
                onwards.test(placement);
                if (onwards.nearest().filter(hit -> hit.normal().dot(along) > 0).isPresent()) {
                    return Optional.of(new Pick(
                            placement.path(),
                            point,
                            new Vector3f(cut.x(), cut.y(), cut.z()).negate().normalize(),
                            -1,
                            distance));
                }
            }
        }
        return Optional.empty();
    }

    /** Returns every mesh that reaches into a rectangle of a camera's picture, hidden or not, nearest first. */
    public List<RegionPick> pick(Camera camera, Size picture, Rect rectangle) {
        return pick(
                camera.viewMatrix(Eye.CENTER, new Matrix4f()),
                camera.projectionMatrix(picture.aspect(), Eye.CENTER, new Matrix4f()),
                picture,
                rectangle);
    }

    /** Does the same for any view and projection, such as one eye's. */
    public List<RegionPick> pick(Matrix4fc view, Matrix4fc projection, Size picture, Rect rectangle) {
        if (rectangle.isEmpty()) {
            return List.of();
        }
        Matrix4f clip = new Matrix4f()
                .pick(
                        rectangle.x() + rectangle.width() / 2f,
                        picture.height() - rectangle.y() - rectangle.height() / 2f,
                        rectangle.width(),
                        rectangle.height(),
                        new int[] {0, 0, picture.width(), picture.height()})
                .mul(projection)
                .mul(view);
        Frustum frustum = new Frustum(clip, view, plane);
        return placements.stream()
                .filter(Picker::isReadable)
                .flatMap(placement -> frustum.select(placement).stream())
                .sorted(Comparator.comparingDouble(RegionPick::nearestDepth))
                .toList();
    }
}
