package org.vitrine.ui.window;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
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
    private final Viewer viewer;
    private final SceneLoader loader;

    /** Render thread only. */
    private final Map<View, WindowControls> desks = new HashMap<>();

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Deployer deployer;

    @Activate
    public Panels(@Reference Viewer viewer, @Reference SceneLoader loader) {
        this.viewer = viewer;
        this.loader = loader;
    }

    @Override
    public Subscription attach(View view) {
        WindowControls desk =
                new WindowControls(view, viewer, new Opener(view, loader, () -> Optional.ofNullable(deployer)));
        desks.put(view, desk);
        return () -> {
            desks.remove(view);
            desk.close();
        };
    }

    @Override
    public List<Action> actions() {
        return List.of(
                onDesk("open", "Ctrl+O", "Open a file", desk -> desk.opener.showDialog()),
                onDesk("previous", "PageUp", "Previous model in the folder", desk -> desk.opener.step(-1)),
                onDesk("next", "PageDown", "Next model in the folder", desk -> desk.opener.step(1)),
                Action.toggling(UiOptions.PARTS, "T", "Tree of parts"),
                onDesk("hide", "Delete", "Hide the selection", desk -> desk.selection.hide()),
                onDesk("isolate", "I", "Isolate the selection", desk -> desk.selection.isolate()),
                onDesk("show-all", "U", "Show all parts", desk -> desk.selection.showAll()),
                onDesk("measure", "R", "Measure between two points", desk -> desk.ruler.toggle()),
                onDesk("section", "C", "Cut with a section plane", desk -> desk.section.toggle()),
                Action.toggling(UiOptions.GRID, "G", "Grid"),
                Action.toggling(UiOptions.AXIS, "X", "Axes"),
                Action.toggling(UiOptions.FILENAME, "N", "File name"),
                Action.toggling(UiOptions.METADATA, "M", "Model facts"),
                Action.toggling(UiOptions.FPS, "Z", "Frame rate"),
                Action.toggling(UiOptions.TOOLBAR, "B", "Toolbar"),
                onDesk("chooser", "V", "Effect, stereo and navigation", WindowControls::toggleChooser),
                onDesk("keys", "H", "These keys", WindowControls::toggleKeys),
                Action.of(
                        "cancel",
                        "Escape",
                        "Cancel loading, close or deselect",
                        view -> Optional.ofNullable(desks.get(view))
                                .ifPresentOrElse(WindowControls::cancel, view::cancelLoad)));
    }

    private Action onDesk(String name, String key, String help, Consumer<WindowControls> run) {
        return Action.of(name, key, help, view -> {
            WindowControls desk = desks.get(view);
            if (desk == null) {
                throw new IllegalStateException("the action '" + name + "' needs a window");
            }
            run.accept(desk);
        });
    }
}
