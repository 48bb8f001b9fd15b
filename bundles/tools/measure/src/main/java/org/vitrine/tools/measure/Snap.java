package org.vitrine.tools.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;
import org.vitrine.api.effect.SectionPlane;
import org.vitrine.api.pick.Pick;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.view.View;

/** Finds what a click meant: a corner near the pointer, or else an edge, or else the very point. It looks into holes too. */
final class Snap {
    private static final float REACH_POINTS = 9;
    private static final int PROBES = 8;

    private final View view;
    private final Vector2f pointer;
    private final float reach;

    /** What lies under the pointer, and then round it. */
    private final List<Pick> picks = new ArrayList<>();

    Snap(View view, float x, float y) {
        this.view = view;
        reach = REACH_POINTS * view.density();
        Optional<Pick> direct = view.pickAtPointer();
        direct.ifPresent(picks::add);
        // In split stereo the event's pixels are an eye's, and no use for further picks.
        boolean whole = direct.map(Pick::point).equals(view.pick(x, y).map(Pick::point));
        pointer = whole
                ? new Vector2f(x, y)
                : direct.map(pick -> onScreen(pick.point())).orElse(new Vector2f(x, y));
        for (int i = 0; whole && i < 2 * PROBES; i++) {
            double angle = 2 * Math.PI * i / PROBES;
            float away = i < PROBES ? reach / 2 : reach;
            view.pick(x + away * (float) Math.cos(angle), y + away * (float) Math.sin(angle))
                    .ifPresent(picks::add);
        }
    }

    /** Returns the surface under the pointer, or else the nearest beside it. */
    Optional<Pick> surface() {
        return picks.stream().findFirst();
    }

    Optional<Vector3fc> point() {
        List<List<Vector3f>> faces = picks.stream().map(this::corners).toList();
        return nearest(faces.stream().flatMap(List::stream))
                .or(() -> nearest(faces.stream()
                        .flatMap(face -> IntStream.range(0, face.size())
                                .boxed()
                                .flatMap(i -> onEdge(face.get(i), face.get((i + 1) % face.size())).stream()))))
                .or(() -> surface().map(Pick::point));
    }

    static Optional<Placement> placementOf(View view, Pick pick) {
        return view.placements().stream()
                .filter(placement -> placement.node() == pick.path().node()
                        && placement.path().equals(pick.path()))
                .findFirst();
    }

    private List<Vector3f> corners(Pick pick) {
        return placementOf(view, pick).filter(placement -> pick.primitive() >= 0).stream()
                .flatMap(placement -> IntStream.range(
                                0, placement.mesh().topology().corners())
                        .mapToObj(corner ->
                                placement.position(placement.mesh().vertex(pick.primitive(), corner), new Vector3f())))
                .toList();
    }

    /** Of places that look equally near, the one in front is meant. */
    private Optional<Vector3fc> nearest(Stream<Vector3f> candidates) {
        Optional<Vector4f> cut = view.section().map(SectionPlane::equation);
        return candidates
                .filter(point -> onScreen(point).distance(pointer) <= reach
                        && cut.stream().allMatch(plane -> plane.dot(new Vector4f(point, 1)) >= 0))
                .min(Comparator.<Vector3f>comparingLong(
                                point -> Math.round(onScreen(point).distance(pointer)))
                        .thenComparingDouble(point -> view.camera().project(point, view.size()).z))
                .map(Vector3f::new);
    }

    /** Returns the point of an edge that is nearest to the pointer, unless the surface is flat across it. */
    private Optional<Vector3f> onEdge(Vector3f from, Vector3f to) {
        Vector2f start = onScreen(from);
        Vector2f run = onScreen(to).sub(start);
        float share = pointer.sub(start, new Vector2f()).dot(run) / run.lengthSquared();
        Vector2f at = new Vector2f(start).fma(share, run);
        if (!(share > 0 && share < 1 && at.distance(pointer) <= reach)) {
            return Optional.empty();
        }
        Vector2f aside = run.perpendicular().normalize(2);
        Optional<Pick> one = view.pick(at.x + aside.x, at.y + aside.y);
        Optional<Pick> other = view.pick(at.x - aside.x, at.y - aside.y);
        if (one.isPresent()
                && other.isPresent()
                && one.get().normal().dot(other.get().normal()) > 0.9f
                && Math.abs(one.get()
                                .point()
                                .sub(other.get().point(), new Vector3f())
                                .normalize()
                                .dot(one.get().normal()))
                        < 0.5f) {
            return Optional.empty();
        }
        // A share of the way on screen is another in the world, where perspective shortens the far end.
        float near = view.camera().lens().isOrthographic() ? 1 : view.camera().project(from, view.size()).z;
        float far = view.camera().lens().isOrthographic() ? 1 : view.camera().project(to, view.size()).z;
        return Optional.of(from.lerp(to, share * near / (far + share * (near - far)), new Vector3f()));
    }

    private Vector2f onScreen(Vector3fc point) {
        Vector3f seen = view.camera().project(point, view.size());
        return seen.z > 0 ? new Vector2f(seen.x, seen.y) : new Vector2f(Float.MAX_VALUE);
    }
}
