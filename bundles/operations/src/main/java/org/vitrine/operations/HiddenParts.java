package org.vitrine.operations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.vitrine.api.format.Messages;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Scene;

/**
 * The {@code [parts]} section of a saved view. A line such as {@code hide = 0.2 Car::Wheel} gives the number of each
 * child on the way down, since names may repeat, and the names, which still find the part after the model has changed.
 */
final class HiddenParts {
    private HiddenParts() {}

    /** Returns a value for each branch that is hidden. */
    static List<String> of(Scene scene) {
        record Step(NodePath path, String numbers) {}
        List<String> values = new ArrayList<>();
        Deque<Step> pending = new ArrayDeque<>(List.of(new Step(NodePath.of(scene.root()), "")));

        while (!pending.isEmpty()) {
            Step step = pending.remove();
            Node node = step.path.node();
            if (step.path.isHidden()) {
                values.add((step.numbers.isEmpty() ? "." : step.numbers.substring(1)) + " "
                        + Messages.printable(step.path.toString()));
            }
            for (int i = 0; i < node.children().size(); i++) {
                pending.add(new Step(step.path.to(node.children().get(i)), step.numbers + "." + i));
            }
        }
        return values;
    }

    /** Hides these branches and shows the rest. Returns the values that lead nowhere. */
    static List<String> apply(Scene scene, List<String> values) {
        NodePath.showAll(scene.root());
        List<String> missing = new ArrayList<>();
        for (String value : values) {
            // A name may itself hold quotes or a #, so the value as it stands comes first.
            String bare = TypedValues.bare(value);
            find(scene, value)
                    .or(() -> find(scene, bare))
                    .ifPresentOrElse(NodePath::hide, () -> missing.add(bare.replaceFirst("^[\\d.]+\\h+", "")));
        }
        return missing;
    }

    /** Whoever edits the file may leave the numbers out. */
    private static Optional<NodePath> find(Scene scene, String value) {
        String[] parts = value.split("\\h+", 2);
        String names = parts.length < 2 ? "" : parts[1];
        return byNumbers(scene, parts[0])
                .filter(path -> Messages.printable(path.toString()).strip().equals(names))
                .or(() -> parts[0].matches("[\\d.]+") ? byNames(scene, names) : Optional.empty())
                .or(() -> byNames(scene, value));
    }

    private static Optional<NodePath> byNames(Scene scene, String names) {
        return names.isEmpty() ? Optional.empty() : NodePath.find(scene.root(), names);
    }

    private static Optional<NodePath> byNumbers(Scene scene, String numbers) {
        NodePath path = NodePath.of(scene.root());
        for (String number : numbers.equals(".") ? new String[0] : numbers.split("\\.", -1)) {
            if (!number.matches("\\d{1,9}")
                    || Integer.parseInt(number) >= path.node().children().size()) {
                return Optional.empty();
            }
            path = path.to(path.node().children().get(Integer.parseInt(number)));
        }
        return Optional.of(path);
    }
}
