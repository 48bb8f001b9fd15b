package org.vitrine.api.effect;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.vitrine.api.material.Parameters;

/**
 * An immutable way to shade meshes. The first technique that the driver supports is used.
 *
 * <p>Parameters of one name override each other, weakest first: frame, pass, technique, effect, material, stage.
 */
public final class Effect {
    private static final AtomicLong SERIALS = new AtomicLong();
    private static final Map<String, Effect> NAMED = new ConcurrentHashMap<>();

    private final long serial = SERIALS.incrementAndGet();
    private final String name;
    private final List<Technique> techniques;
    private final Parameters parameters;

    private Effect(String name, List<Technique> techniques, Parameters parameters) {
        this.name = name;
        this.techniques = techniques;
        this.parameters = parameters;
    }

    /** Returns an effect of one technique. */
    public static Effect of(String name, Pass... passes) {
        return of(name, List.of(Technique.of(passes)));
    }

    /** Returns an effect with techniques in order of preference. */
    public static Effect of(String name, List<Technique> techniques) {
        if (techniques.isEmpty()) {
            throw new IllegalArgumentException("effect '" + name + "' needs a technique");
        }
        return new Effect(name, List.copyOf(techniques), Parameters.NONE);
    }

    /**
     * Refers to whichever plugin provides that name when a frame is drawn, such as {@code lit-material}. While there is
     * none, the view's effect stands in.
     */
    public static Effect named(String name) {
        return NAMED.computeIfAbsent(name, key -> new Effect(key, List.of(), Parameters.NONE));
    }

    public Effect with(String parameter, Object value) {
        return new Effect(name, techniques, parameters.with(parameter, value));
    }

    public String name() {
        return name;
    }

    /** Returns a number that is unique in this JVM, for sorting. */
    public long serial() {
        return serial;
    }

    /** Tells whether this came from {@link #named}, and so has no techniques of its own. */
    public boolean isReference() {
        return techniques.isEmpty();
    }

    public List<Technique> techniques() {
        return techniques;
    }

    public Parameters parameters() {
        return parameters;
    }

    /**
     * Chooses the first technique whose features are all there.
     *
     * @throws ShaderException naming the features that are missing
     */
    public Technique technique(Set<GpuFeature> available) {
        Set<String> missing = new TreeSet<>();
        for (Technique technique : techniques) {
            if (available.containsAll(technique.features())) {
                return technique;
            }
            technique.features().stream()
                    .filter(feature -> !available.contains(feature))
                    .forEach(feature -> missing.add(feature.description()));
        }
        throw new ShaderException(this + " needs " + String.join(", ", missing) + ", which this driver lacks");
    }

    @Override
    public String toString() {
        return "effect '" + name + "'";
    }
}
