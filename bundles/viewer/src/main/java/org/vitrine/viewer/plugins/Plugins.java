package org.vitrine.viewer.plugins;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.vitrine.api.effect.ContentDrawer;
import org.vitrine.api.effect.EffectProvider;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.effect.Style;
import org.vitrine.api.navigation.Navigation;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.plugin.PluginInfo;
import org.vitrine.api.stereo.StereoMode;
import org.vitrine.api.tool.Tool;
import org.vitrine.api.view.ActionProvider;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.ViewExtension;

/** Every registry of the viewer. */
public final class Plugins implements AutoCloseable {
    /** Hears of changes, on whichever thread made them. */
    public interface Listener {
        void report(Notice notice);

        /** Reports that a plugin left or failed, so that what it caused can be freed. */
        void retired(Owner plugin);

        void changed();
    }

    public final Registry<EffectProvider> effects;
    public final Registry<StereoMode> stereoModes;
    public final Registry<Navigation> navigations;
    public final Registry<Layer> layers;
    public final Registry<ViewExtension> extensions;
    public final Registry<ActionProvider> actions;
    public final Registry<OptionProvider> options;
    public final Registry<Tool> tools;
    public final Registry<Style> styles;
    public final Registry<ContentDrawer> drawers;

    private final List<Registry<?>> registries;
    private final AtomicLong generation = new AtomicLong();
    private final Listener listener;

    public Plugins(BundleContext context, Listener listener) {
        this.listener = listener;
        effects = new Registry<>(context, EffectProvider.class, "effect", this);
        stereoModes = new Registry<>(context, StereoMode.class, "stereo mode", this);
        navigations = new Registry<>(context, Navigation.class, "navigation", this);
        layers = new Registry<>(context, Layer.class, "layer", this);
        extensions = new Registry<>(context, ViewExtension.class, "extension", this);
        actions = new Registry<>(context, ActionProvider.class, "action provider", this);
        options = new Registry<>(context, OptionProvider.class, "option provider", this);
        tools = new Registry<>(context, Tool.class, "tool", this);
        styles = new Registry<>(context, Style.class, "style", this);
        drawers = new Registry<>(context, ContentDrawer.class, "content drawer", this);
        registries = List.of(
                effects, stereoModes, navigations, layers, extensions, actions, options, tools, styles, drawers);
    }

    public void open() {
        registries.forEach(Registry::open);
    }

    /** Returns a number that grows whenever a plugin arrives, leaves or fails. */
    public long generation() {
        return generation.get();
    }

    public List<PluginInfo> infos() {
        return Stream.of(
                        effects.infos(PluginInfo.Kind.EFFECT),
                        stereoModes.infos(PluginInfo.Kind.STEREO),
                        navigations.infos(PluginInfo.Kind.NAVIGATION),
                        layers.infos(PluginInfo.Kind.LAYER),
                        extensions.infos(PluginInfo.Kind.EXTENSION),
                        tools.infos(PluginInfo.Kind.TOOL),
                        styles.infos(PluginInfo.Kind.STYLE),
                        drawers.infos(PluginInfo.Kind.CONTENT_DRAWER))
                .flatMap(List::stream)
                .toList();
    }

    void report(Notice notice) {
        listener.report(notice);
    }

    void retired(Owner plugin) {
        generation.incrementAndGet();
        listener.retired(plugin);
        listener.changed();
    }

    void changed() {
        generation.incrementAndGet();
        listener.changed();
    }

    @Override
    public void close() {
        registries.forEach(Registry::close);
    }
}
