package org.vitrine.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Chooses what {@code {model}} stands for, so that no two inputs share an output. */
final class OutputNames {
    static final String MODEL = "{model}";

    private static final boolean CASE_MATTERS = System.getProperty("os.name").equals("Linux");

    private OutputNames() {}

    /**
     * Returns a name for each input: its stem; where stems clash, its whole file name; where those clash too, a number
     * as well. A name that clashes with none is never changed.
     */
    static List<String> of(List<Input> inputs) {
        List<String> stems =
                inputs.stream().map(input -> input.folder() + input.stem()).toList();
        Map<String, Integer> stemCounts = count(stems);
        Map<String, Integer> nameCounts = count(
                inputs.stream().map(input -> input.folder() + input.fileName()).toList());
        Set<String> taken = new HashSet<>();
        stemCounts.forEach((stem, count) -> {
            if (count == 1) {
                taken.add(stem);
            }
        });
        Map<String, Integer> lastNumbers = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (Input input : inputs) {
            String name = stems.get(names.size());
            if (stemCounts.getOrDefault(key(name), 0) > 1) {
                String whole = input.folder() + input.fileName();
                String base = nameCounts.getOrDefault(key(whole), 0) == 1 ? whole : name;
                name = base;
                while (!taken.add(key(name))) {
                    name = base + "-" + (1 + lastNumbers.merge(key(base), 1, Integer::sum));
                }
            }
            names.add(name);
        }
        return names;
    }

    private static Map<String, Integer> count(List<String> names) {
        Map<String, Integer> counts = new HashMap<>();
        for (String name : names) {
            counts.merge(key(name), 1, Integer::sum);
        }
        return counts;
    }

    private static String key(String name) {
        return CASE_MATTERS ? name : name.toLowerCase(Locale.ROOT);
    }
}
