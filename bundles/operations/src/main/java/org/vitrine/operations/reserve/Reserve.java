package org.vitrine.operations.reserve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/**
 * Brings in waiting bundles when a run first needs what they offer. Only the command line lets bundles wait; a program
 * that embeds Vitrine has them all from the start. Thread-safe.
 */
@Component(service = Reserve.class)
public final class Reserve {
    /** The framework property with the path of the built-in bundles' {@link Shelf index}, where they are to wait. */
    public static final String INDEX_PROPERTY = "org.vitrine.reserve";

    /** Holds some waiting bundles. */
    public interface Keeper {
        /** Returns when those that meet a need have started, also if another thread was first to ask. */
        void bringIn(Set<String> needs);
    }

    private final List<Keeper> keepers = new CopyOnWriteArrayList<>();

    @Activate
    public Reserve(BundleContext context) throws IOException {
        String index = context.getProperty(INDEX_PROPERTY);
        if (index != null) {
            keepers.add(new Shelf(context.getBundle(Constants.SYSTEM_BUNDLE_ID).getBundleContext(), Path.of(index)));
        }
    }

    /** Tells whether bundles may wait: not where Vitrine is embedded, nor once everything has been needed. */
    public boolean isInUse() {
        return !keepers.isEmpty();
    }

    public void add(Keeper keeper) {
        keepers.add(keeper);
    }

    /** Brings in the bundles that meet any of some {@link Needs}. */
    public void demand(String... needs) {
        for (Keeper keeper : keepers) {
            keeper.bringIn(new HashSet<>(List.of(needs)));
        }
        if (List.of(needs).contains(Needs.EVERYTHING)) {
            keepers.clear();
        }
    }

    /** Brings in built-in bundles alone. */
    public void demandBuiltIn(Set<String> needs) {
        keepers.stream().filter(Shelf.class::isInstance).forEach(shelf -> shelf.bringIn(new HashSet<>(needs)));
    }
}
