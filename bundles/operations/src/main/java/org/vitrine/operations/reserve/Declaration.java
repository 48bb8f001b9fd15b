package org.vitrine.operations.reserve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a bundle offers and needs, in the words of {@link Needs}.
 *
 * @param passive whether it does nothing until it is asked, and looks at no other bundle
 */
public record Declaration(Set<String> offers, Set<String> needs, boolean passive) {
    /**
     * Takes out of some waiting bundles those that meet a need, and those that they need in turn.
     *
     * @param needs gains the needs of the bundles taken
     */
    public static <K> List<K> take(Map<K, Declaration> waiting, Set<String> needs) {
        List<K> taken = new ArrayList<>();
        int before;
        do {
            before = taken.size();
            for (var each = waiting.entrySet().iterator(); each.hasNext(); ) {
                Map.Entry<K, Declaration> bundle = each.next();
                if (needs.contains(Needs.EVERYTHING) || !Collections.disjoint(bundle.getValue().offers, needs)) {
                    taken.add(bundle.getKey());
                    needs.addAll(bundle.getValue().needs);
                    each.remove();
                }
            }
        } while (taken.size() > before);
        return taken;
    }
}
