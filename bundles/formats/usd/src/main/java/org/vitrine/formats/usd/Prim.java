package org.vitrine.formats.usd;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** An object of the composed stage. Its children are composed when they are first asked for. */
final class Prim {
    final String name;

    /** Empty for the root. */
    final String path;

    final @Nullable Prim parent;
    final Site site;
    private final Composer composer;
    private final List<Site.Opinion> opinions;
    private final Map<String, Prim> children = new HashMap<>();

    Prim(Composer composer, @Nullable Prim parent, String name, Site site) {
        this.composer = composer;
        this.parent = parent;
        this.name = name;
        this.path = parent == null ? "" : parent.path + "/" + name;
        this.site = site;
        this.opinions = site.allOpinions();
    }

    String type() {
        return opinions.stream()
                .map(opinion -> opinion.spec().text("typeName"))
                .filter(type -> !type.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Tells whether a prim is part of the scene: defined, not a class, and active. */
    private boolean isPresent() {
        boolean active = opinions.stream()
                        .mapToDouble(opinion -> opinion.spec().number("active", -1))
                        .filter(flag -> flag >= 0)
                        .findFirst()
                        .orElse(1)
                > 0;
        List<String> specifiers = opinions.stream()
                .map(opinion -> opinion.spec().text("specifier"))
                .filter(word -> word.equals("def") || word.equals("class"))
                .toList();
        return active
                && specifiers.contains("def")
                && !opinions.get(0).spec().text("specifier").equals("class");
    }

    boolean hasMetadata(String field) {
        return opinions.stream().anyMatch(opinion -> opinion.spec().fields.containsKey(field));
    }

    /** Returns the strongest value of a field of metadata as numbers. */
    double[] metadata(String field) {
        return opinions.stream()
                .map(opinion -> opinion.spec().fields.get(field))
                .filter(double[].class::isInstance)
                .map(double[].class::cast)
                .findFirst()
                .orElse(new double[0]);
    }

    /** Returns the names of the properties in alphabetical order. */
    Set<String> propertyNames() {
        Set<String> names = new TreeSet<>();
        opinions.forEach(opinion -> names.addAll(opinion.spec().properties.keySet()));
        return names;
    }

    List<Prim> children() throws IOException {
        Set<String> names = new LinkedHashSet<>();
        for (int i = opinions.size() - 1; i >= 0; i--) {
            names.addAll(opinions.get(i).spec().children.keySet());
        }
        names.addAll(composer.relocations.arrivals(path).keySet());
        names.removeIf(each -> composer.relocations.isSource(path + "/" + each));
        List<Prim> present = new ArrayList<>();
        for (String each : names) {
            if (child(each).isPresent()) {
                present.add(child(each));
            }
        }
        return present;
    }

    private Prim child(String childName) throws IOException {
        Prim child = children.get(childName);
        if (child == null) {
            child = new Prim(composer, this, childName, composer.compose(this, childName));
            children.put(childName, child);
        }
        return child;
    }

    /** Returns the prim at a path of the stage, which may end in a property. Where there is none, it has no type. */
    Prim at(String target) throws IOException {
        if (parent != null) {
            return parent.at(target);
        }
        Prim prim = this;
        for (String step : moved(target).split("\\.", -1)[0].split("/", -1)) {
            prim = step.isEmpty() ? prim : prim.child(step);
        }
        return prim;
    }

    /** Returns where relocations have put what a layer knows under some path. */
    String moved(String target) {
        return composer.relocations.apply(target);
    }

    Property get(String property) {
        List<Site.Opinion> said = new ArrayList<>();
        for (Site.Opinion opinion : opinions) {
            Spec spec = opinion.spec().properties.get(property);
            if (spec != null) {
                said.add(new Site.Opinion(spec, opinion.layer(), opinion.toStage()));
            }
        }
        return new Property(said);
    }

    /** Returns a property of this prim or of its nearest ancestor that gives it a value or a target. */
    Property inherited(String property) {
        Property own = get(property);
        return parent == null || own.hasValue() || !own.targets().isEmpty() ? own : parent.inherited(property);
    }

    /** Returns the prim that a relationship points to, here or at the nearest ancestor that has one. */
    @Nullable
    Prim bound(String relationship) throws IOException {
        List<String> targets = inherited(relationship).targets();
        return targets.isEmpty() ? null : at(targets.get(0));
    }
}
