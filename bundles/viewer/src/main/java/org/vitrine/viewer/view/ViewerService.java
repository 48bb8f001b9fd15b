package org.vitrine.viewer.view;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.osgi.framework.BundleContext;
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
import org.vitrine.api.view.ViewOptions;
import org.vitrine.api.view.Viewer;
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

    /** What all views of one viewer have in common. */
    record Shared(
            RenderThread thread,
            Guardian guardian,
            Plugins plugins,
            OptionTable table,
            SceneLoader loader,
            Consumer<Notice> notices,
            List<LiveView> views) {}

    @Activate
    public ViewerService(BundleContext context, @Reference SceneLoader loader) {
        RenderThread thread = new RenderThread(
                this::tick,
                this::settle,
                failure -> post(Notice.error("the viewer failed: " + Fault.describe(failure))));
        Plugins plugins = new Plugins(context, new Plugins.Listener() {
            @Override
            public void report(Notice notice) {
                post(notice);
            }

            @Override
            public void retired(Owner plugin) {
                views.forEach(view -> view.later(() -> view.frames().release(plugin)));
            }

            @Override
            public void changed() {
                views.forEach(view -> view.later(view::pluginsChanged));
                pluginListeners.forEach(Runnable::run);
            }
        });
        shared = new Shared(
                thread, new Guardian(thread.thread()), plugins, new OptionTable(plugins), loader, this::publish, views);
        plugins.open();
    }

    @Deactivate
    void deactivate() {
        views.forEach(LiveView::close);
        shared.plugins.close();
        shared.thread.stop();
    }

    @Override
    public View openHeadless(Options options) {
        return open(options, false);
    }

    @Override
    public View openWindow(Options options) {
        return open(options, true);
    }

    private View open(Options given, boolean window) {
        Options options = new Options((name, text) -> {
            shared.table.check(name, text);
            if (name.equals(ViewOptions.KEYS.name())) {
                Actions.rebound(text);
            }
        });
        given.asMap().forEach(options::set);
        return shared.thread.call(() ->
                shared.thread.draw(() -> new LiveView(shared, options, window)).start());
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
            soonest = Math.min(soonest, view.tick());
        }
        return soonest;
    }

    private void settle() {
        shared.guardian.settle();
    }
}
