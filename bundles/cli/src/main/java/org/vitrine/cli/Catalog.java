package org.vitrine.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.vitrine.api.effect.ContentDrawer;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.EffectProvider;
import org.vitrine.api.format.FormatInfo;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.scene.Content;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.tool.Tool;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.api.view.Viewer;
import org.vitrine.operations.Choices;
import org.vitrine.operations.reserve.Needs;
import org.vitrine.operations.reserve.Reserve;

/** Finds the options and plugins that a run names, and brings in the bundles that have them. */
final class Catalog {
    private static final String FORMAT = "format";

    private final Viewer viewer;
    private final SceneLoader loader;
    private final Reserve reserve;

    Catalog(Viewer viewer, SceneLoader loader, Reserve reserve) {
        this.viewer = viewer;
        this.loader = loader;
        this.reserve = reserve;
    }

    List<Option<?>> options() {
        reserve.demand(Needs.every(OptionProvider.class));
        return viewer.options();
    }

    Optional<Option<?>> option(String name) {
        reserve.demand(name.equals(ViewOptions.TOOLS.name()) ? Needs.every(Tool.class) : Needs.option(name));
        return find(name, ViewOptions.ALL)
                .or(() -> find(name, viewer.options()))
                .or(() -> find(name, options()));
    }

    private static Optional<Option<?>> find(String name, List<Option<?>> options) {
        for (Option<?> option : options) {
            if (option.name().equals(name)) {
                return Optional.of(option);
            }
        }
        return Optional.empty();
    }

    /** Returns an option's values where they are few, and otherwise none. */
    List<String> values(String option) {
        if (option.equals(FORMAT)) {
            return loader.formats().stream().map(FormatInfo::name).toList();
        }
        reserve.demand(Needs.VIEWING);
        return Choices.of(viewer, option);
    }

    /** Explains a value that names a plugin which is not installed. A format also answers to its suffixes. */
    Optional<String> absence(String option, String value) {
        if (option.equals(FORMAT) && !value.isEmpty()) {
            String name = value.toLowerCase(Locale.ROOT);
            return loader.formats().stream()
                            .anyMatch(format -> format.name().equals(name)
                                    || format.suffixes().contains(name))
                    ? Optional.empty()
                    : Optional.of(Choices.unknown(option, value, values(option)));
        }
        Class<?> kind = Choices.service(option).orElse(null);
        if (kind == null) {
            return Optional.empty();
        }
        reserve.demand(Needs.named(kind, value));
        if (!Choices.plugins(viewer, option).contains(value)) {
            reserve.demand(Needs.every(kind));
        }
        return Choices.absence(viewer, option, value);
    }

    /** Brings in the formats that a file's name suggests, so that its load need not wait behind other bundles. */
    void prepareToRead(String location) {
        reserve.demand(Needs.named(SceneFormat.class, location.substring(location.lastIndexOf('.') + 1)));
    }

    void prepareToDescribe() {
        reserve.demand(Needs.DESCRIBING);
    }

    void prepareToDraw() {
        reserve.demand(Needs.DRAWING, Needs.named(EffectProvider.class, ViewOptions.EFFECT.defaultText()));
    }

    /** Brings in what draws a scene's fields and content, and the effects that it names. */
    void prepareToDraw(Scene scene) {
        if (reserve.isInUse()) {
            Set<String> needs = new HashSet<>();
            addNeeds(scene.root(), needs);
            scene.root().descendants().forEach(node -> addNeeds(node, needs));
            reserve.demand(needs.toArray(String[]::new));
        }
    }

    private static void addNeeds(Node node, Set<String> needs) {
        Mesh mesh = node.mesh();
        Content content = node.content();
        Effect effect = node.effect();
        if (mesh != null && !mesh.geometry().fields().isEmpty()) {
            needs.add(Needs.FIELDS);
        }
        if (content != null) {
            needs.add(Needs.named(ContentDrawer.class, content.kind()));
        }
        if (effect != null && effect.isReference()) {
            needs.add(Needs.named(EffectProvider.class, effect.name()));
        }
    }
}
