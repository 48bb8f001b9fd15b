package org.vitrine.viewer.view;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.vitrine.api.Subscription;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.PluginInfo;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewHost;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.api.view.Viewer;
import org.vitrine.viewer.context.Context;
import org.vitrine.viewer.context.Devices;
import org.vitrine.viewer.context.Window;
import org.vitrine.viewer.plugins.Fault;
import org.vitrine.viewer.plugins.OptionTable;
import org.vitrine.viewer.plugins.Owner;
import org.vitrine.viewer.plugins.Plugins;

/** The viewer: it tracks plugins from the start, and starts its thread and OpenGL with the first view. */
@Component(service = Viewer.class)
public final class ViewerService implements Viewer {
    private final List<LiveView> views = new CopyOnWriteArrayList<>();
    private final List<Runnable> pluginListeners = new CopyOnWriteArrayList<>();
    private final List<Consumer<Notice>> noticeListeners = new CopyOnWriteArrayList<>();
    private final Shared shared;
    private final BundleContext context;
    private final SynchronousBundleListener stops = this::bundleChanged;

    /** What all views of one viewer have in common. */
    record Shared(
            RenderThread thread,
            EditGuard guard,
            Plugins plugins,
            OptionTable table,
            SceneLoader loader,
            Consumer<Notice> notices,
            List<LiveView> views) {}

    @Activate
    public ViewerService(BundleContext context, @Reference SceneLoader loader) {
        this.context = context;
        RenderThread thread = new RenderThread(
                this::tick,
                this::settle,
                failure -> post(Notice.error("the viewer failed: " + Fault.describe(failure))),
                watched -> new Watchdog(watched, this::pluginOf, this::stuck));
        Plugins plugins = new Plugins(context, new Plugins.Listener() {
            @Override
            public void report(Notice notice) {
                post(notice);
            }

            @Override
            public void retired(Owner plugin) {
                views.forEach(view -> view.later(() -> view.parts().frames.release(plugin)));
            }

            @Override
            public void changed() {
                views.forEach(view -> view.later(view.parts()::pluginsChanged));
                pluginListeners.forEach(Runnable::run);
            }
        });
        shared = new Shared(
                thread,
                new EditGuard(thread.thread()),
                plugins,
                new OptionTable(plugins),
                loader,
                this::publish,
                views);
        plugins.open();
        context.addBundleListener(stops);
    }

    /** Ends the callbacks that a plugin leaves behind. */
    private void bundleChanged(BundleEvent event) {
        if (event.getType() == BundleEvent.STOPPED
                && context.getBundle(Constants.SYSTEM_BUNDLE_ID).getState() == Bundle.ACTIVE) {
            BundleWiring wiring = event.getBundle().adapt(BundleWiring.class);
            ClassLoader stopped = wiring == null ? null : wiring.getClassLoader();
            if (stopped != null) {
                Subscription.endAllFrom(stopped);
                views.forEach(view -> view.later(() -> view.parts().endAllFrom(stopped)));
            }
        }
    }

    /** Returns the bundle that holds a class, unless it is one that merely hands work to the render thread. */
    private Optional<String> pluginOf(String className) {
        if (className.matches("org\\.vitrine\\.(viewer|operations|loader|cli|shell)\\..*")) {
            return Optional.empty();
        }
        String file = className.replaceFirst("\\$\\$Lambda.*", "").replace('.', '/') + ".class";
        return Stream.of(context.getBundles())
                .filter(bundle -> bundle.getBundleId() > 0
                        && bundle.getState() != Bundle.UNINSTALLED
                        && bundle.getEntry(file) != null)
                .map(bundle -> String.valueOf(bundle.getSymbolicName()))
                .findFirst();
    }

    private void stuck(String news) {
        if (!news.isEmpty()) {
            post(Notice.error(news));
        }
        views.forEach(LiveView::stuck);
    }

    @Deactivate
    void deactivate() {
        context.removeBundleListener(stops);
        shared.thread.watchdog().hurry();
        views.forEach(LiveView::close);
        shared.plugins.close();
        shared.thread.stop();
    }

    @Override
    public View openHeadless(Options options) {
        return open(options, own -> (events, stereo) -> new Display.Headless(offscreen(own), own));
    }

    @Override
    public View openHosted(Options options, ViewHost host) {
        return open(options, own -> (events, stereo) -> new Display.Hosted(offscreen(own), host));
    }

    private static Context offscreen(Options options) {
        return Devices.ofThisMachine().open(options.get(Devices.GPU));
    }

    @Override
    public View openWindow(Options options) {
        return open(
                options,
                own -> (events, stereo) -> new WindowDisplay(
                        Window.open("Vitrine", own.get(ViewOptions.RESOLUTION), stereo.getAsBoolean(), events)));
    }

    private View open(
            Options given, Function<Options, BiFunction<Window.Listener, BooleanSupplier, Display>> displays) {
        Options options = new Options((name, text) -> {
            shared.table.check(name, text);
            if (name.equals(ViewOptions.KEYS.name())) {
                Actions.rebound(text);
            }
        });
        given.asMap().forEach(options::set);
        return shared.thread.call(() -> shared.thread
                .draw(() -> new LiveView(shared, options, displays.apply(options)))
                .start());
    }

    @Override
    public List<View> views() {
        return List.copyOf(views);
    }

    @Override
    public List<Option<?>> options() {
        return shared.table.all();
    }

    @Override
    public List<PluginInfo> plugins() {
        return shared.plugins.infos();
    }

    @Override
    public Subscription onPluginsChanged(Runnable listener) {
        return Subscription.adding(pluginListeners, listener);
    }

    @Override
    public void post(Notice notice) {
        publish(notice);
        views.forEach(view -> view.show(notice));
    }

    @Override
    public Subscription onNotice(Consumer<Notice> listener) {
        return Subscription.adding(noticeListeners, listener);
    }

    private void publish(Notice notice) {
        noticeListeners.forEach(listener -> listener.accept(notice));
        if (noticeListeners.isEmpty() && notice.level() != Notice.Level.INFO) {
            System.err.println(
                    "vitrine: " + notice.text().lines().map(Messages::printable).collect(Collectors.joining("\n")));
        }
    }

    private long tick() {
        long soonest = Long.MAX_VALUE;
        for (LiveView view : views) {
            soonest = Math.min(soonest, view.parts().tick());
        }
        return soonest;
    }

    private void settle() {
        shared.guard.settle();
    }
}
