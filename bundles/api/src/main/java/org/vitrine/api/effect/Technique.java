package org.vitrine.api.effect;

import java.util.List;
import java.util.Set;
import org.vitrine.api.material.Parameters;

/** One immutable way to achieve an effect: passes in order, for drivers that have certain features. */
public final class Technique {
    private final List<Pass> passes;
    private final Set<GpuFeature> features;
    private final Parameters parameters;

    private Technique(List<Pass> passes, Set<GpuFeature> features, Parameters parameters) {
        this.passes = passes;
        this.features = features;
        this.parameters = parameters;
    }

    public static Technique of(Pass... passes) {
        return new Technique(List.of(passes), Set.of(), Parameters.NONE);
    }

    public Technique requiring(GpuFeature... needed) {
        return new Technique(passes, Set.copyOf(List.of(needed)), parameters);
    }

    public Technique with(String parameter, Object value) {
        return new Technique(passes, features, parameters.with(parameter, value));
    }

    public List<Pass> passes() {
        return passes;
    }

    public Set<GpuFeature> features() {
        return features;
    }

    public Parameters parameters() {
        return parameters;
    }
}
