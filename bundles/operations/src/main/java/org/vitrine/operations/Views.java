package org.vitrine.operations;

import java.util.List;
import org.vitrine.api.view.View;
import org.vitrine.api.view.Viewer;

/** Finds the view for a plugin's shell command. */
public final class Views {
    private Views() {}

    /**
     * Returns the view that was opened last.
     *
     * @throws IllegalStateException if none is open
     */
    public static View newest(Viewer viewer) {
        List<View> views = viewer.views();
        if (views.isEmpty()) {
            throw new IllegalStateException("no view is open");
        }
        return views.get(views.size() - 1);
    }
}
