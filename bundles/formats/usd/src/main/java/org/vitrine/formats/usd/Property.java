package org.vitrine.formats.usd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.SceneSource;

/** An attribute or a relationship of a prim. One that no layer mentions has no value and no targets. */
final class Property {
    /** The time of a value that is not expected to change. It gives the first sample of one that does. */
    static final double START = Double.NEGATIVE_INFINITY;

    private static final double[] NONE = new double[0];
    private final List<Site.Opinion> opinions;
    private final Site.@Nullable Opinion strongest;

    Property(List<Site.Opinion> opinions) {
        this.opinions = opinions;
        this.strongest = opinions.stream()
                .filter(opinion -> opinion.spec().fields.containsKey("default")
                        || !samplesOf(opinion).isEmpty())
                .findFirst()
                .orElse(null);
    }

    private static NavigableMap<Double, Object> samplesOf(Site.Opinion opinion) {
        return opinion.spec().fields.get("timeSamples") instanceof Spec.Samples samples
                ? samples.byTime()
                : Collections.emptyNavigableMap();
    }

    boolean hasValue() {
        return !value(START, false).equals(Spec.BLOCKED);
    }

    /** Returns the stage's time codes at which there are samples. */
    List<Double> times() {
        Site.Opinion opinion = strongest;
        return opinion == null
                ? List.of()
                : samplesOf(opinion).keySet().stream()
                        .map(time -> opinion.layer().offset() + opinion.layer().scale() * time)
                        .toList();
    }

    /** Tells whether there are samples that differ. */
    boolean changes() {
        Collection<Object> samples =
                strongest == null ? List.of() : samplesOf(strongest).values();
        return samples.stream()
                .anyMatch(
                        sample -> !Objects.deepEquals(sample, samples.iterator().next()));
    }

    /** Tells whether the value is a curve in time, which is not read. */
    boolean isSpline() {
        return stating("spline").fields.containsKey("spline");
    }

    private Object value(double time, boolean quaternions) {
        if (strongest == null) {
            return Spec.BLOCKED;
        }
        NavigableMap<Double, Object> samples = samplesOf(strongest);
        double local = (time - strongest.layer().offset()) / strongest.layer().scale();
        Map.Entry<Double, Object> before = samples.floorEntry(local);
        Map.Entry<Double, Object> after = samples.higherEntry(local);
        if (before == null) {
            return after == null ? strongest.spec().fields.getOrDefault("default", Spec.BLOCKED) : after.getValue();
        }
        if (after != null
                && local > before.getKey()
                && before.getValue() instanceof double[] from
                && after.getValue() instanceof double[] to
                && from.length == to.length) {
            return blend(from, to, (local - before.getKey()) / (after.getKey() - before.getKey()), quaternions);
        }
        return before.getValue();
    }

    private static double[] blend(double[] from, double[] to, double share, boolean quaternions) {
        double[] blend = new double[from.length];
        Arrays.setAll(blend, i -> from[i] + share * (to[i] - from[i]));
        for (int i = 0; quaternions && i < from.length / 4; i++) {
            Quaterniond turn = quaternion(from, i).slerp(quaternion(to, i), share);
            System.arraycopy(new double[] {turn.w, turn.x, turn.y, turn.z}, 0, blend, 4 * i, 4);
        }
        return blend;
    }

    double[] numbers(double time) {
        return value(time, false) instanceof double[] numbers ? numbers : NONE;
    }

    double[] numbers() {
        return numbers(START);
    }

    double[] quaternions(double time) {
        return value(time, true) instanceof double[] numbers ? numbers : NONE;
    }

    double number(double usual) {
        return numbers().length == 0 ? usual : numbers()[0];
    }

    String text(String usual) {
        return value(START, false) instanceof String text ? text : usual;
    }

    List<String> texts() {
        return value(START, false) instanceof List<?> list
                ? list.stream().map(String::valueOf).toList()
                : List.of();
    }

    /** Returns the file that gave the value, from which an asset path starts. */
    Optional<SceneSource> author() {
        return Optional.ofNullable(strongest).map(opinion -> opinion.layer().file());
    }

    /** Returns the strongest spec that has a field of metadata, or an empty one. */
    Spec stating(String field) {
        return opinions.stream()
                .map(Site.Opinion::spec)
                .filter(spec -> spec.fields.containsKey(field))
                .findFirst()
                .orElseGet(Spec::new);
    }

    /** Returns the stage's paths that a relationship or a connection points to. */
    List<String> targets() {
        List<String> paths = new ArrayList<>();
        for (int i = opinions.size() - 1; i >= 0; i--) {
            Site.Opinion opinion = opinions.get(i);
            for (String field : List.of("targetPaths", "connectionPaths")) {
                opinion.spec()
                        .applyEdits(
                                field,
                                item -> item instanceof Spec.Target target
                                        ? opinion.toStage().apply(target.path())
                                        : "",
                                paths);
            }
        }
        return paths;
    }

    static Vector3d vector(double[] values, int index, double usual) {
        return 3 * index + 2 < values.length
                ? new Vector3d(values[3 * index], values[3 * index + 1], values[3 * index + 2])
                : new Vector3d(usual);
    }

    static Quaterniond quaternion(double[] values, int index) {
        int at = 4 * index;
        Quaterniond turn = at + 3 < values.length
                ? new Quaterniond(values[at + 1], values[at + 2], values[at + 3], values[at]).normalize()
                : new Quaterniond();
        return turn.isFinite() ? turn : turn.identity();
    }

    static Matrix4d matrix(double[] values, int index) {
        return 16 * index + 15 < values.length
                ? new Matrix4d().set(values, 16 * index).determineProperties()
                : new Matrix4d();
    }

    static float[] floats(double[] values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }
}
