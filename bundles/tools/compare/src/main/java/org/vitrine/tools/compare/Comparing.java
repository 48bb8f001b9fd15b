package org.vitrine.tools.compare;

import java.util.List;
import org.vitrine.api.Subscription;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.tool.Panel;
import org.vitrine.api.tool.Tool;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewListener;
import org.vitrine.api.view.ViewOptions;

/** One use of the comparing tool. It compares for as long as the scene has two models. */
final class Comparing implements Tool.Session, ViewListener {
    private static final List<String> MODES = List.of("overlay", "distance");

    private final View view;
    private final Subscription listening;
    private boolean paired;

    Comparing(View view) {
        this.view = view;
        listening = view.addListener(this);
        sceneChanged(view.scene());
    }

    @Override
    public void sceneChanged(Scene scene) {
        boolean before = paired;
        paired = scene.models().size() == 2;
        if (paired && !MODES.contains(view.options().get(Compare.MODE))) {
            view.options().set(Compare.MODE, MODES.get(0));
        } else if (before && !paired) {
            dismiss();
        }
    }

    @Override
    public void describe(Panel panel) {
        List<Scene> models = view.scene().models();
        if (models.size() == 2) {
            panel.fact("Before (blue)", models.get(0).name())
                    .fact("After", models.get(1).name())
                    .choice(
                            "Show",
                            MODES,
                            view.options().get(Compare.MODE),
                            mode -> view.options().set(Compare.MODE, mode));
        } else if (models.size() > 2) {
            panel.label("Comparing takes two models, and there are " + models.size() + ".");
        } else {
            panel.label("Drop a second model with Shift held, or type its path.")
                    .text("Path", "", this::add)
                    .option("Keep camera between files", ViewOptions.KEEP_CAMERA);
        }
    }

    private void add(String location) {
        if (!location.isBlank()) {
            var unused = view.addAsync(location);
        }
    }

    @Override
    public void dismiss() {
        view.options().reset(Compare.MODE.name());
    }

    @Override
    public void close() {
        listening.close();
    }
}
