package org.vitrine.deploy.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.view.Action;
import org.vitrine.api.view.ActionProvider;
import org.vitrine.api.view.View;
import org.vitrine.api.view.Viewer;
import org.vitrine.operations.FlagNames;

/** Finds what a plugin's author probably forgot. Each finding continues a sentence that starts with the file's name. */
final class Oversights {
    private final BundleContext context;
    private final Viewer viewer;

    Oversights(BundleContext context, Viewer viewer) {
        this.context = context;
        this.viewer = viewer;
    }

    /** Looks at a bundle that has started. */
    List<String> of(Bundle bundle) {
        List<String> found = new ArrayList<>();
        if (Stream.of(
                        "Service-Component",
                        Constants.EXPORT_PACKAGE,
                        Constants.BUNDLE_ACTIVATOR,
                        Constants.PROVIDE_CAPABILITY)
                .allMatch(header -> bundle.getHeaders("").get(header) == null)) {
            found.add("offers nothing: mark its class with @Component");
        }
        for (ServiceReference<?> service : Inventory.services(bundle)) {
            if (service.getProperty(PluginName.PROPERTY) == null) {
                Inventory.kinds(service)
                        .forEach(kind -> found.add("has no name for its " + kind + ": add @PluginName"));
            }
        }
        found.addAll(takenOptions(bundle));
        return found;
    }

    /** Returns the bundle's keys that something else has too. Keys belong to a view, and are read on its thread. */
    List<String> takenKeys(Bundle bundle, View view) {
        Set<String> names = new TreeSet<>();
        for (ServiceReference<?> service : Inventory.services(bundle)) {
            if (Inventory.kinds(service).contains("tool")) {
                names.addAll(Inventory.strings(service.getProperty(PluginName.PROPERTY)));
            }
        }
        ask(ActionProvider.class, bundle::equals, provider -> view.query(provider::actions))
                .forEach(action -> names.add(action.name()));
        List<Action> all;
        try {
            all = names.isEmpty() ? List.of() : view.actions();
        } catch (IllegalStateException closedMeanwhile) {
            return List.of();
        }
        List<String> found = new ArrayList<>();
        for (Action own : all) {
            for (String key : names.contains(own.name()) ? own.keys() : List.<String>of()) {
                all.stream()
                        .filter(other -> !names.contains(other.name())
                                && other.keys().stream().anyMatch(each -> InputEvent.Key.areSame(each, key)))
                        .forEach(other -> found.add(
                                "gives '%s' the key %s, which '%s' has too".formatted(own.name(), key, other.name())));
            }
        }
        return found;
    }

    /** Plugins may share an option by defining it alike, but not a name with a flag. */
    private List<String> takenOptions(Bundle bundle) {
        List<Option<?>> own = ask(OptionProvider.class, bundle::equals, OptionProvider::options);
        if (own.isEmpty()) {
            return List.of();
        }
        List<String> flags = ask(FlagNames.class, any -> true, line -> List.copyOf(line.flagNames()));
        List<Option<?>> others = ask(
                OptionProvider.class,
                other -> !other.equals(bundle) && other.getState() == Bundle.ACTIVE,
                OptionProvider::options);
        others.addAll(viewer.options());
        return own.stream()
                .filter(option -> flags.contains(option.name())
                        || others.stream()
                                .anyMatch(other -> other.name().equals(option.name()) && !areAlike(other, option)))
                .map(option -> "defines the option '" + option.name() + "', whose name is taken")
                .toList();
    }

    private static boolean areAlike(Option<?> one, Option<?> other) {
        return one.type() == other.type()
                && one.defaultText().equals(other.defaultText())
                && one.help().equals(other.help());
    }

    private <S, T> List<T> ask(Class<S> type, Predicate<Bundle> whose, Function<S, List<T>> question) {
        List<T> answers = new ArrayList<>();
        for (Bundle bundle : Stream.of(context.getBundles()).filter(whose).toList()) {
            for (ServiceReference<?> reference : Inventory.services(bundle)) {
                if (Inventory.strings(reference.getProperty(Constants.OBJECTCLASS))
                        .contains(type.getName())) {
                    try {
                        Object service = context.getService(reference);
                        answers.addAll(service == null ? List.of() : question.apply(type.cast(service)));
                    } catch (RuntimeException | LinkageError faulty) {
                        // The viewer asks the same, and names a plugin that throws.
                    } finally {
                        context.ungetService(reference);
                    }
                }
            }
        }
        return answers;
    }
}
