package org.vitrine.ui.window;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.plugin.PluginInfo;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.api.view.Viewer;
import org.vitrine.ui.UiOptions;

/** Finds the flags that the chooser offers: those of plugins that have no panel of their own. Render thread only. */
final class Switches {
    /** The options that have keys of their own, or nothing to do with the look of the scene. */
    private static final Set<String> UNLISTED = Stream.of(ViewOptions.ALL, UiOptions.ALL, LoadOptions.definitions())
            .flatMap(List::stream)
            .map(Option::name)
            .collect(Collectors.toUnmodifiableSet());

    private final BundleContext context;
    private final Viewer viewer;
    private List<Long> toolBundles = List.of();
    private Set<String> ofTools = Set.of();

    Switches(BundleContext context, Viewer viewer) {
        this.context = context;
        this.viewer = viewer;
    }

    List<Option<?>> list() {
        List<Option<?>> options = viewer.options();
        List<Long> bundles = viewer.plugins().stream()
                .filter(plugin -> plugin.kind() == PluginInfo.Kind.TOOL)
                .map(PluginInfo::bundleId)
                .toList();
        if (!bundles.equals(toolBundles)) {
            toolBundles = bundles;
            ofTools = providers().stream()
                    .filter(provider ->
                            provider.getProperty(Constants.SERVICE_BUNDLEID) instanceof Long id && bundles.contains(id))
                    .flatMap(provider -> names(provider).stream())
                    .collect(Collectors.toSet());
        }
        return options.stream()
                .filter(option -> option.type() == Option.Type.FLAG)
                .filter(option -> !UNLISTED.contains(option.name()) && !ofTools.contains(option.name()))
                .toList();
    }

    private Collection<ServiceReference<OptionProvider>> providers() {
        try {
            return context.getServiceReferences(OptionProvider.class, null);
        } catch (InvalidSyntaxException e) {
            throw new AssertionError("there is no filter", e);
        }
    }

    private List<String> names(ServiceReference<OptionProvider> reference) {
        try {
            OptionProvider provider = context.getService(reference);
            return provider == null
                    ? List.of()
                    : provider.options().stream().map(Option::name).toList();
        } catch (RuntimeException | LinkageError faulty) {
            // The viewer has named that plugin, and lists none of its options.
            return List.of();
        } finally {
            context.ungetService(reference);
        }
    }
}
