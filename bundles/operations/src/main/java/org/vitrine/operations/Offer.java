package org.vitrine.operations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.Messages;
import org.vitrine.api.plugin.PluginName;

/** What a service says of itself, which is known without starting it. Every kind of plugin is named and ranked so. */
public record Offer(List<String> names, int ranking, String bundle, String version) implements Comparable<Offer> {
    /**
     * Reads a service's properties.
     *
     * @param unnamed what to call it if it has no {@link PluginName}
     */
    public static Offer of(
            Function<String, @Nullable Object> properties, String unnamed, String bundle, String version) {
        List<String> names = strings(properties.apply(PluginName.PROPERTY));
        int ranking = properties.apply("service.ranking") instanceof Integer given ? given : 0;
        return new Offer(names.isEmpty() ? List.of(unnamed) : names, ranking, bundle, version);
    }

    /** Returns a property that may be one value, an array or a collection, safe to print. */
    public static List<String> strings(@Nullable Object property) {
        Collection<?> values = property instanceof Object[] array
                ? Arrays.asList(array)
                : property instanceof Collection<?> several
                        ? several
                        : property == null ? List.of() : List.of(property);
        List<String> texts = new ArrayList<>();
        for (Object value : values) {
            texts.add(Messages.printable(String.valueOf(value)));
        }
        return List.copyOf(texts);
    }

    public boolean isNamed(String name) {
        for (String own : names) {
            if (own.equalsIgnoreCase(name)) {
                return true;
            }
        }
        return false;
    }

    /** The highest ranking comes first, then the name, the bundle and the newest version; never the order of arrival. */
    @Override
    public int compareTo(Offer other) {
        int order = Integer.compare(other.ranking, ranking);
        order = order != 0 ? order : names.get(0).compareTo(other.names.get(0));
        order = order != 0 ? order : bundle.compareTo(other.bundle);
        return order != 0 ? order : Arrays.compare(other.numbers(), numbers());
    }

    private long[] numbers() {
        return Stream.of(version.split("\\D+", -1))
                .filter(part -> !part.isEmpty() && part.length() < 19)
                .mapToLong(Long::parseLong)
                .toArray();
    }
}
