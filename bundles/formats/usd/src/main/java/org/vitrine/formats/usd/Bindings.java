package org.vitrine.formats.usd;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vitrine.formats.common.scene.Omissions;

/** Resolves which material a prim is bound to, directly or through a collection, by itself or by an ancestor. */
final class Bindings {
    private static final String DIRECT = "material:binding";
    private static final String COLLECTION = "material:binding:collection";
    private static final int DEEPEST = 32;

    /** Binds all below its prim if it has no collection. A strong one overrules the bindings further down. */
    private record Binding(String material, @Nullable Members collection, boolean strong) {}

    /** A collection: whether each path that it names is in or out, and whether that holds for the prims below it too. */
    private static final class Members {
        final Map<String, Boolean> own = new HashMap<>();
        final Map<String, Boolean> below = new HashMap<>();

        boolean contains(Prim prim) {
            Boolean stated = own.get(prim.path);
            for (Prim above = prim.parent; stated == null && above != null; above = above.parent) {
                stated = below.get(above.path);
            }
            return stated != null && stated;
        }
    }

    private final Omissions omissions;
    private final Map<List<Object>, List<Binding>> stated = new HashMap<>();

    Bindings(Omissions omissions) {
        this.omissions = omissions;
    }

    /** Returns the material for previews, or else that for all purposes. */
    @Nullable
    Prim of(Prim prim) throws IOException {
        for (String purpose : List.of(":preview", "")) {
            Binding winner = null;
            for (Prim at = prim; at != null; at = at.parent) {
                List<Binding> own = statedAt(at, purpose);
                // A prim's collections overrule its direct binding, and so win wherever that would.
                boolean open = winner == null
                        || own.stream().anyMatch(binding -> binding.collection == null && binding.strong);
                for (Binding binding : own) {
                    if ((open || binding.strong) && (binding.collection == null || binding.collection.contains(prim))) {
                        winner = binding;
                        break;
                    }
                }
            }
            if (winner != null) {
                return prim.at(winner.material);
            }
        }
        return null;
    }

    /** Returns a prim's own bindings, the strongest first. */
    private List<Binding> statedAt(Prim prim, String purpose) throws IOException {
        List<Binding> bindings = stated.get(List.of(prim, purpose));
        if (bindings == null) {
            bindings = new ArrayList<>();
            String prefix = COLLECTION + purpose + ":";
            for (String name : prim.propertyNames()) {
                List<String> targets = name.startsWith(prefix) && name.indexOf(':', prefix.length()) < 0
                        ? prim.get(name).targets()
                        : List.of();
                if (targets.size() == 2) {
                    int collection = targets.get(0).contains(".") ? 0 : 1;
                    Members members = new Members();
                    gather(prim, targets.get(collection), members, new HashSet<>(), 0);
                    bindings.add(new Binding(targets.get(1 - collection), members, isStrong(prim.get(name))));
                }
            }
            Property direct = prim.get(DIRECT + purpose);
            if (!direct.targets().isEmpty()) {
                bindings.add(new Binding(direct.targets().get(0), null, isStrong(direct)));
            }
            stated.put(List.of(prim, purpose), bindings);
        }
        return bindings;
    }

    private static boolean isStrong(Property binding) {
        return binding.stating("bindMaterialAs").text("bindMaterialAs").equals("strongerThanDescendants");
    }

    private void gather(Prim any, String collection, Members dest, Set<String> seen, int depth) throws IOException {
        if (!seen.add(collection) || depth > DEEPEST) {
            return;
        }
        Prim owner = any.at(collection);
        String stem = collection.substring(collection.indexOf('.') + 1) + ":";
        List<String> includes = new ArrayList<>(owner.get(stem + "includes").targets());
        if (owner.get(stem + "includeRoot").number(0) > 0) {
            includes.add("");
        }
        if (includes.isEmpty() && owner.propertyNames().contains(stem + "membershipExpression")) {
            omissions.add("material bindings to collections that are path expressions");
        }
        boolean expands = !owner.get(stem + "expansionRule").text("").equals("explicitOnly");
        for (String path : includes) {
            if (path.contains(".collection:")) {
                gather(any, path, dest, seen, depth + 1);
            } else {
                dest.own.put(any.moved(path), true);
                dest.below.compute(any.moved(path), (unused, before) -> expands ? Boolean.TRUE : before);
            }
        }
        for (String path : owner.get(stem + "excludes").targets()) {
            dest.own.put(any.moved(path), false);
            dest.below.put(any.moved(path), false);
        }
    }
}
