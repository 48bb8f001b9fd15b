package org.vitrine.formats.usd;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.Function;

/**
 * What one layer says of a prim, a variant or a property.
 *
 * <p>Numbers of every type and shape are a flat {@code double[]}, with a quaternion's real part first. Tokens and asset
 * paths are strings, and other arrays are lists.
 */
final class Spec {
    /** The value that hides all weaker ones. */
    static final Object BLOCKED = new Object();

    /** Points to a file, to a path in it, or to both, and maps the times there to those here. */
    record Target(String asset, String path, double offset, double scale) {}

    /** A value that changes, by time code. */
    record Samples(NavigableMap<Double, Object> byTime) {}

    /** Changes to a list, by the words of the text format: "prepend", "append", "add", "delete", or none to replace it. */
    record Edits(Map<String, List<?>> byKind) {}

    final Map<String, Object> fields = new HashMap<>();
    final Map<String, Spec> children = new LinkedHashMap<>();
    final Map<String, Spec> properties = new LinkedHashMap<>();
    /** Keyed as in paths: <code>{set=variant}</code>. */
    final Map<String, Spec> variants = new LinkedHashMap<>();

    static Spec in(Map<String, Spec> specs, String name) {
        return specs.computeIfAbsent(name, unused -> new Spec());
    }

    double number(String field, double usual) {
        return fields.get(field) instanceof double[] numbers && numbers.length > 0 ? numbers[0] : usual;
    }

    String text(String field) {
        return fields.get(field) instanceof String text ? text : "";
    }

    void edit(String field, String kind, List<?> items) {
        Map<String, List<?>> byKind = new HashMap<>(fields.get(field) instanceof Edits edits ? edits.byKind : Map.of());
        byKind.put(kind, items);
        fields.put(field, new Edits(byKind));
    }

    /** Applies this spec's edits of a field to a list, after {@code convert} has made each item comparable with those there. */
    <T> void applyEdits(String field, Function<Object, T> convert, List<T> list) {
        if (fields.get(field) instanceof Edits edits) {
            if (edits.byKind.containsKey("")) {
                list.clear();
            }
            for (String kind : List.of("", "delete", "add", "prepend", "append")) {
                Set<T> items = new LinkedHashSet<>();
                edits.byKind.getOrDefault(kind, List.of()).forEach(item -> items.add(convert.apply(item)));
                list.removeAll(items);
                if (!kind.equals("delete")) {
                    list.addAll(kind.equals("prepend") ? 0 : list.size(), items);
                }
            }
        }
    }
}
