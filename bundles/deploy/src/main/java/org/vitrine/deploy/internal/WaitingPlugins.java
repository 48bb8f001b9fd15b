package org.vitrine.deploy.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.vitrine.operations.reserve.Declaration;
import org.vitrine.operations.reserve.Descriptors;
import org.vitrine.operations.reserve.Needs;
import org.vitrine.operations.reserve.Reserve;

/** The plugin files that were there at the start, and that nothing has needed yet. Not for concurrent use. */
final class WaitingPlugins {
    private final Reserve reserve;
    private final Map<Path, Declaration> waiting = new TreeMap<>();

    WaitingPlugins(Reserve reserve) {
        this.reserve = reserve;
    }

    /** Keeps all of these files or, if one of them may look for any other bundle, none. Tells which it did. */
    boolean keep(List<Path> files) {
        Map<Path, Declaration> found = new TreeMap<>();
        for (Path file : files) {
            Declaration declared;
            try {
                declared = Descriptors.read(file);
            } catch (IOException sourceOrDamaged) {
                return false;
            }
            if (!declared.passive() || declared.offers().isEmpty()) {
                return false;
            }
            Set<String> offers = new HashSet<>(declared.offers());
            offers.add(Needs.DEPLOYED);
            found.put(file, new Declaration(offers, declared.needs(), true));
        }
        waiting.putAll(found);
        return true;
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    void forget(List<Path> files) {
        files.forEach(waiting::remove);
    }

    /** Returns the files that meet a need, once the built-in bundles that they build on have started. */
    List<Path> take(Set<String> needs) {
        Map<Path, Declaration> before = new HashMap<>(waiting);
        List<Path> taken = Declaration.take(waiting, needs);
        if (!taken.isEmpty()) {
            // What draws may refer to any effect by name, and its options and keys are compared with all others.
            boolean draws = taken.stream()
                    .anyMatch(file ->
                            Objects.requireNonNull(before.get(file)).offers().contains(Needs.VIEWING));
            reserve.demandBuiltIn(draws ? Set.of(Needs.EVERYTHING) : needs);
        }
        return taken;
    }
}
