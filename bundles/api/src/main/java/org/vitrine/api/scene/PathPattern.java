package org.vitrine.api.scene;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Matches the paths of a tree against steps with wildcards. */
final class PathPattern {
    private record Try(NodePath path, int matched) {}

    private PathPattern() {}

    static List<NodePath> find(Node root, List<String> steps) {
        List<String> names = steps.stream().filter(step -> !step.isEmpty()).toList();
        List<Predicate<String>> tests = names.stream().map(PathPattern::test).toList();
        boolean anywhere = names.size() == 1 && isWild(names.get(0));
        Set<NodePath> found = new LinkedHashSet<>();
        Deque<Try> pending = new ArrayDeque<>(List.of(new Try(NodePath.of(root), 0)));
        if (!anywhere && !names.isEmpty() && names.get(0).equals(root.name())) {
            pending.push(new Try(NodePath.of(root), 1));
        }
        while (!pending.isEmpty()) {
            Try next = pending.pop();
            if (next.matched == names.size()) {
                found.add(next.path);
                continue;
            }
            List<Node> children = next.path.node().children;
            for (int i = children.size() - 1; i >= 0; i--) {
                String name = children.get(i).name();
                boolean matches = !name.isEmpty() && tests.get(next.matched).test(name);
                if (matches || name.isEmpty() || anywhere) {
                    pending.push(new Try(next.path.to(children.get(i)), next.matched + (matches ? 1 : 0)));
                }
            }
        }
        return List.copyOf(found);
    }

    private static boolean isWild(String step) {
        return step.contains("*") || step.contains("?");
    }

    private static Predicate<String> test(String step) {
        if (!isWild(step)) {
            return step::equals;
        }
        String regex = Pattern.quote(step.replaceAll("\\*+", "*"))
                .replace("*", "\\E.*\\Q")
                .replace("?", "\\E.\\Q");
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL)
                .asMatchPredicate();
    }
}
