package org.vitrine.formats.usd;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.option.Option;

/** Finds the opinions that make up each prim, by following inherits, variants, references, payloads and specializes. */
final class Composer {
    private static final Option<String> VARIANTS =
            Option.text("variants", "", "The variants to choose, as set:variant,set:variant.");
    private static final int DEEPEST = 100;
    private static final int MOST_SITES = 10_000;
    private static final Map<Site.Arc, String> FIELDS = new EnumMap<>(Map.of(
            Site.Arc.INHERIT,
            "inheritPaths",
            Site.Arc.REFERENCE,
            "references",
            Site.Arc.PAYLOAD,
            "payload",
            Site.Arc.SPECIALIZE,
            "specializes"));

    final Relocations relocations = new Relocations();

    private final SceneSource source;
    private final Layers layers = new Layers();
    private final List<Layers.Layer> stage;
    private final Map<String, String> wanted = new HashMap<>();
    private final Set<String> unmet = new TreeSet<>();
    private int depth;
    private int sites;
    private int moves;
    private long prims;

    Composer(SceneSource source) throws IOException {
        this.source = source;
        this.stage = layers.stack(source);
        relocations.add(stage, "", UnaryOperator.identity());
        for (String choice : source.options().get(VARIANTS).split(",", -1)) {
            if (!choice.isBlank()) {
                wanted.put(
                        choice.substring(0, Math.max(0, choice.indexOf(':'))),
                        choice.substring(choice.indexOf(':') + 1));
                unmet.add(choice);
            }
        }
    }

    Layers.Layer rootLayer() {
        return stage.get(0);
    }

    Prim root() {
        return new Prim(this, null, "", top(Site.Arc.ROOT, stage, UnaryOperator.identity()));
    }

    void warnOfUnmetChoices() {
        unmet.forEach(choice -> source.warn("no prim has the variant " + Messages.printable(choice)));
    }

    /** Returns the finished site of a prim's child. */
    Site compose(Prim parent, String name) throws IOException {
        String origin = relocations.arrivals(parent.path).get(name);
        if (origin == null) {
            return compose(parent.site, name, null);
        } else if (++moves > DEEPEST) {
            throw new MalformedSceneException(
                    source.name(), "the prim " + name + " is moved to where it contains itself");
        }
        int slash = origin.lastIndexOf('/');
        Site before = compose(parent.at(origin.substring(0, slash)), origin.substring(slash + 1));
        moves--;
        return compose(parent.site, name, before);
    }

    private Site compose(Site parent, String name, @Nullable Site before) throws IOException {
        source.options().limits().checkNodes(source.name(), ++prims);
        source.progress(0.5);
        sites = 0;
        Site site = descend(parent, name);
        if (before != null) {
            Site moved = new Site(Site.Arc.RELOCATE, before.stack, before.path, before.toStage);
            moved.opinions.addAll(before.opinions);
            moved.below.addAll(before.below);
            moved.hasVariants = true;
            site.below.add(moved);
        }
        if (site.path.chars().filter(c -> c == '/').count() > DEEPEST) {
            throw cycle(site);
        }
        chooseVariants(site);
        return site;
    }

    private static Site top(Site.Arc arc, List<Layers.Layer> stack, UnaryOperator<String> toStage) {
        Site site = new Site(arc, stack, "", toStage);
        stack.forEach(layer -> site.opinions.add(new Site.Opinion(layer.root(), layer, toStage)));
        return site;
    }

    /** An arc of the child itself comes before those of the same kind that it has from its ancestors. */
    private Site descend(Site parent, String name) throws IOException {
        Site site = parent.step(parent.arc, parent.path + "/" + name, spec -> spec.children.get(name));
        followArcs(site);
        for (Site other : parent.below) {
            Site child = descend(other, name);
            if (!child.opinions.isEmpty() || !child.below.isEmpty()) {
                site.below.add(child);
            }
        }
        return site;
    }

    private void followArcs(Site site) throws IOException {
        if (++depth > DEEPEST || ++sites > MOST_SITES) {
            throw cycle(site);
        }
        for (Map.Entry<Site.Arc, String> kind : FIELDS.entrySet()) {
            List<Object> targets = new ArrayList<>();
            Map<Object, Layers.Layer> authors = new HashMap<>();
            for (int i = site.opinions.size() - 1; i >= 0; i--) {
                Site.Opinion opinion = site.opinions.get(i);
                opinion.spec()
                        .applyEdits(
                                kind.getValue(),
                                item -> {
                                    authors.put(item, opinion.layer());
                                    return item;
                                },
                                targets);
            }
            for (Object item : targets) {
                if (item instanceof Spec.Target target) {
                    follow(site, kind.getKey(), target, Objects.requireNonNull(authors.get(item)));
                }
            }
        }
        depth--;
    }

    private void follow(Site site, Site.Arc arc, Spec.Target target, Layers.Layer author) throws IOException {
        boolean internal = target.asset().isEmpty();
        List<Layers.Layer> found = internal ? site.stack : layers.stack(author.file(), target.asset());
        if (found.isEmpty()) {
            return;
        }
        double offset = internal ? target.offset() : author.offset() + author.scale() * target.offset();
        double scale = internal
                ? target.scale()
                : author.scale() * target.scale() * author.rate() / found.get(0).rate();
        String path = target.path().isEmpty() ? defaultPrim(found.get(0).root()) : target.path();
        UnaryOperator<String> toStage = inner -> site.toStage.apply(
                inner.equals(path) || inner.startsWith(path + "/") || inner.startsWith(path + ".")
                        ? site.path + inner.substring(path.length())
                        : inner);
        if (!internal) {
            relocations.add(found, path, toStage);
        }
        boolean isClass = arc == Site.Arc.INHERIT || arc == Site.Arc.SPECIALIZE;
        if (isClass && !found.get(0).root().equals(rootLayer().root()) && path.lastIndexOf('/') == 0) {
            // The stage may add to a global class that a referenced file inherits from.
            site.below.add(locate(top(arc, stage, toStage), path));
        }
        Site reached = locate(
                top(
                        arc,
                        found.stream().map(layer -> layer.within(offset, scale)).toList(),
                        toStage),
                path);
        if (!isClass && reached.allOpinions().isEmpty()) {
            source.warn(Messages.printable(
                    "a reference to " + target.asset() + "<" + path + "> is left out: there is no such prim"));
        }
        site.below.add(reached);
    }

    private static String defaultPrim(Spec root) {
        String name = root.text("defaultPrim").isEmpty()
                ? root.children.keySet().stream().findFirst().orElse("")
                : root.text("defaultPrim");
        return name.startsWith("/") ? name : "/" + name;
    }

    /** Leaves the variants of the prim itself open, since stronger sites may choose them. */
    private Site locate(Site top, String path) throws IOException {
        Site site = top;
        for (String name : path.substring(path.indexOf('/') + 1).split("/", -1)) {
            chooseVariants(site);
            site = descend(site, name);
        }
        return site;
    }

    private void chooseVariants(Site top) throws IOException {
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Site site : top.flattened()) {
                if (!site.hasVariants) {
                    site.hasVariants = true;
                    List<String> sets = new ArrayList<>();
                    for (int i = site.opinions.size() - 1; i >= 0; i--) {
                        site.opinions.get(i).spec().applyEdits("variantSetNames", String::valueOf, sets);
                    }
                    for (String set : sets) {
                        String key = "{" + set + "=" + selection(top, site, set) + "}";
                        Site variant = site.step(Site.Arc.VARIANT, site.path, spec -> spec.variants.get(key));
                        followArcs(variant);
                        site.below.add(variant);
                        changed = true;
                    }
                }
            }
        }
    }

    private String selection(Site top, Site site, String set) {
        String choice = wanted.get(set);
        if (choice != null
                && site.opinions.stream()
                        .anyMatch(opinion -> opinion.spec().variants.containsKey("{" + set + "=" + choice + "}"))) {
            unmet.remove(set + ":" + choice);
            return choice;
        }
        for (Site.Opinion opinion : top.allOpinions()) {
            if (opinion.spec().fields.get("variantSelection") instanceof Map<?, ?> selections
                    && selections.get(set) instanceof String stated) {
                return stated;
            }
        }
        return "";
    }

    private MalformedSceneException cycle(Site site) {
        return new MalformedSceneException(
                source.name(),
                "the prim " + site.path.substring(site.path.lastIndexOf('/') + 1)
                        + " contains itself, or is nested too deeply");
    }
}
