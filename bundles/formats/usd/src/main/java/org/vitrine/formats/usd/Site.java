package org.vitrine.formats.usd;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A place in a stack of layers that has a say in a prim, with the places that its arcs lead to. */
final class Site {
    /** The kinds of arc, the strongest first. */
    enum Arc {
        ROOT,
        INHERIT,
        VARIANT,
        RELOCATE,
        REFERENCE,
        PAYLOAD,
        SPECIALIZE
    }

    /** One spec, with the layer that holds it and the way from its paths to those of the stage. */
    record Opinion(Spec spec, Layers.Layer layer, UnaryOperator<String> toStage) {}

    final Arc arc;
    final List<Layers.Layer> stack;
    final String path;
    final UnaryOperator<String> toStage;
    final List<Opinion> opinions = new ArrayList<>();
    final List<Site> below = new ArrayList<>();
    boolean hasVariants;

    Site(Arc arc, List<Layers.Layer> stack, String path, UnaryOperator<String> toStage) {
        this.arc = arc;
        this.stack = stack;
        this.path = path;
        this.toStage = toStage;
    }

    /** Returns the site of the specs that {@code step} leads to from this one's. */
    Site step(Arc kind, String newPath, Function<Spec, @Nullable Spec> step) {
        Site next = new Site(kind, stack, newPath, toStage);
        for (Opinion opinion : opinions) {
            Spec spec = step.apply(opinion.spec);
            if (spec != null) {
                next.opinions.add(new Opinion(spec, opinion.layer, toStage));
            }
        }
        return next;
    }

    /** Returns this site and all below it, the strongest first. */
    List<Site> flattened() {
        List<Site> all = new ArrayList<>(List.of(this));
        below.sort(Comparator.comparing(site -> site.arc));
        below.forEach(site -> all.addAll(site.flattened()));
        return all;
    }

    List<Opinion> allOpinions() {
        return flattened().stream().flatMap(site -> site.opinions.stream()).toList();
    }
}
