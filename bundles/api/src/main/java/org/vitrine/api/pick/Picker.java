package org.vitrine.api.pick;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Eye;
import org.vitrine.api.camera.Ray;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Placement;

/** Picks among placed meshes, in their pose. Back faces count only where they are drawn. */
public final class Picker {
    private final List<Placement> placements;
    private final float radius;
    private final float radiusPerDistance;
    private final @Nullable Predicate<Vector3fc> shown;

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
        return new Picker(placements, radiusAtOrigin, growthPerDistance, shown);
    }

    /**
     * Lets rays pass through the world points that fail a test, such as those a section plane cuts away. A cut lays the
     * inside open, so back faces then count too.
     */
    public Picker only(Predicate<Vector3fc> test) {
        return new Picker(placements, radius, radiusPerDistance, test);
    }

    /** Returns the nearest hit. */
    public Optional<Pick> pick(Ray ray) {
        RayCast cast = new RayCast(ray, radius, radiusPerDistance, shown);
        for (Placement placement : placements) {
            if (placement.mesh().geometry().isReadable()) {
                cast.test(placement);
            }
        }
        return cast.nearest();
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
        Frustum frustum = new Frustum(clip, view);
        return placements.stream()
                .filter(placement -> placement.mesh().geometry().isReadable())
                .flatMap(placement -> frustum.select(placement).stream())
                .sorted(Comparator.comparingDouble(RegionPick::nearestDepth))
                .toList();
    }
}
