package org.vitrine.viewer.plugins;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.vitrine.api.plugin.PluginInfo;
import org.vitrine.api.plugin.PluginTitle;
import org.vitrine.operations.Failures;
import org.vitrine.operations.Offer;

/** One registered service. It is instantiated at first use, and may leave at any moment on any thread. */
public final class Plugin<T> implements Owner {

    private final Registry<T> registry;
    private final ServiceReference<T> reference;
    private final Offer offer;
    private final long bundleId;
    private volatile @Nullable T service;
    private volatile String problem = "";
    private volatile boolean gone;

    Plugin(Registry<T> registry, ServiceReference<T> reference, Bundle bundle) {
        this.registry = registry;
        this.reference = reference;
        bundleId = bundle.getBundleId();
        String bundleName = String.valueOf(bundle.getSymbolicName());
        String unnamed = reference.getProperty("component.name") instanceof String component ? component : bundleName;
        offer = Offer.of(
                reference::getProperty, unnamed, bundleName, bundle.getVersion().toString());
    }

    Offer offer() {
        return offer;
    }

    public List<String> names() {
        return offer.names();
    }

    public boolean isUsable() {
        return !gone && problem.isEmpty();
    }

    /**
     * Calls the service.
     *
     * @throws Fault if it cannot be activated, throws or answers null
     */
    public <R> R call(Function<T, R> question) {
        try {
            T known = service;
            if (known == null) {
                known = registry.context().getService(reference);
                service = known;
            }
            if (known == null) {
                throw new IllegalStateException("its component could not be activated");
            }
            return Objects.requireNonNull(question.apply(known), "the plugin answered null");
        } catch (Throwable e) {
            throw Fault.of(this, e);
        }
    }

    /** Calls the service, or disables it and returns nothing. */
    public <R> Optional<R> attempt(Function<T, R> question) {
        try {
            return Optional.of(call(question));
        } catch (Fault fault) {
            fault.disableOwner();
            return Optional.empty();
        }
    }

    @Override
    public boolean isPlugin() {
        return true;
    }

    @Override
    public void disable(Throwable cause) {
        // A plugin that fails while it is being stopped has done nothing wrong. Only text is kept, because an
        // exception would pin the plugin's class loader.
        if (isUsable() && reference.getBundle() != null) {
            problem = service == null ? "its component could not be activated" : Fault.describe(cause);
            Failures.trace(cause);
            registry.failed(
                    this,
                    "%s '%s' of %s is turned off: %s"
                            .formatted(registry.noun(), String.join("', '", names()), offer.bundle(), problem));
        } else {
            gone = true;
            registry.changed();
        }
    }

    void leave() {
        gone = true;
        if (service != null) {
            service = null;
            registry.context().ungetService(reference);
        }
    }

    PluginInfo info(PluginInfo.Kind kind, String name, boolean chosen) {
        record Info(
                Kind kind,
                String name,
                String title,
                String bundle,
                long bundleId,
                String version,
                State state,
                String problem)
                implements PluginInfo {}
        PluginInfo.State state = !problem.isEmpty()
                ? PluginInfo.State.FAULTY
                : chosen ? PluginInfo.State.READY : PluginInfo.State.OVERRIDDEN;
        List<String> titles = Offer.strings(reference.getProperty(PluginTitle.PROPERTY));
        return new Info(
                kind,
                name,
                titles.size() == names().size() ? titles.get(names().indexOf(name)) : name,
                offer.bundle(),
                bundleId,
                offer.version(),
                state,
                problem);
    }
}
