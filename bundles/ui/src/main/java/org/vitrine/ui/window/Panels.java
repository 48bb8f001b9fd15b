package org.vitrine.ui.window;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.vitrine.api.Subscription;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.view.Action;
import org.vitrine.api.view.ActionProvider;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewExtension;
import org.vitrine.api.view.Viewer;
import org.vitrine.deploy.Deployer;
import org.vitrine.ui.UiOptions;

/** Gives each window its controls, and every view the actions that work them. */
@Component
@PluginName("panels")
public final class Panels implements ViewExtension, ActionProvider {
    private final BundleContext context;
    private final Viewer viewer;
    private final SceneLoader loader;

    /** Render thread only. */
    private final Map<View, WindowControls> windows = new HashMap<>();

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Deployer deployer;

    @Activate
    public Panels(BundleContext context, @Reference Viewer viewer, @Reference SceneLoader loader) {
        this.context = context;
        this.viewer = viewer;
        this.loader = loader;
    }

    @Override
    public Subscription attach(View view) {
        WindowControls controls = new WindowControls(
                view,
                viewer,
                new Opener(view, loader, () -> Optional.ofNullable(deployer)),
                new Switches(context, viewer));
        windows.put(view, controls);
        return () -> {
            windows.remove(view);
            controls.close();
        };
    }

    @Override
    public List<Action> actions() {
        return List.of(
                onWindow("open", "Ctrl+O", "Open a file", controls -> controls.opener.showDialog()),
                onWindow(
                        Action.PREVIOUS,
                        "PageUp",
                        "Previous model in the folder",
                        controls -> controls.opener.step(-1)),
                onWindow(Action.NEXT, "PageDown", "Next model in the folder", controls -> controls.opener.step(1)),
                Action.toggling(UiOptions.PARTS, "T", "Tree of parts"),
                onWindow("hide", "Delete", "Hide the selection", controls -> controls.selection.hide()),
                onWindow("isolate", "I", "Isolate the selection", controls -> controls.selection.isolate()),
                onWindow("show-all", "U", "Show all parts", controls -> controls.selection.showAll()),
                onWindow("tools", "O", "More tools", controls -> controls.dock.toggleMenu()),
                Action.toggling(UiOptions.GRID, "G", "Grid"),
                Action.toggling(UiOptions.AXIS, "X", "Axes"),
                Action.toggling(UiOptions.FILENAME, "N", "File name"),
                Action.toggling(UiOptions.METADATA, "M", "Model facts"),
                Action.toggling(UiOptions.FPS, "Z", "Frame rate"),
                Action.toggling(UiOptions.TOOLBAR, "B", "Toolbar"),
                onWindow("chooser", "V", "Effect, stereo and navigation", WindowControls::toggleChooser),
                onWindow("keys", "H", "These keys", WindowControls::toggleKeys),
                Action.of(
                        Action.CANCEL,
                        "Escape",
                        "Cancel loading, close or deselect",
                        view -> Optional.ofNullable(windows.get(view))
                                .ifPresentOrElse(WindowControls::cancel, view::cancelLoad)));
    }

    private Action onWindow(String name, String key, String help, Consumer<WindowControls> run) {
        return Action.of(name, key, help, view -> {
            WindowControls controls = windows.get(view);
            if (controls == null) {
                throw new IllegalStateException("the action '" + name + "' needs a window");
            }
            run.accept(controls);
        });
    }
}
