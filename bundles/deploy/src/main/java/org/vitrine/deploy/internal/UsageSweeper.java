package org.vitrine.deploy.internal;

import java.lang.reflect.Field;
import java.util.concurrent.ConcurrentMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;

/**
 * Lets Felix forget a bundle that was uninstalled.
 *
 * <p>Felix 7.0.5 keeps a count for each service that a bundle has used, even at zero, until that service goes. The
 * viewer never goes, so each removed plugin that referred to it would stay in memory with its manifest and its list of
 * files. No API drops those counts.
 */
record UsageSweeper(Bundle framework) implements SynchronousBundleListener {
    @Override
    public void bundleChanged(BundleEvent event) {
        if (event.getType() != BundleEvent.UNINSTALLED) {
            return;
        }
        try {
            if (field(field(framework, "m_registry"), "m_inUseMap") instanceof ConcurrentMap<?, ?> usages) {
                usages.remove(event.getBundle());
            }
        } catch (ReflectiveOperationException anotherFramework) {
            // It keeps its books differently. LeakTest tells whether ours still needs this.
        }
    }

    private static Object field(Object owner, String name) throws ReflectiveOperationException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(owner);
    }
}
