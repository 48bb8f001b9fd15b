package org.vitrine.operations;

import java.io.IOException;
import java.util.Optional;
import org.vitrine.api.view.View;
import org.vitrine.api.view.Viewer;

/** Writes pictures that show what was asked for. */
public final class Snapshots {
    private Snapshots() {}

    /**
     * Checks the last picture of a view.
     *
     * @throws IOException if it lacks the effect or stereo mode that was asked for
     */
    public static void check(Viewer viewer, View view, Object file) throws IOException {
        Optional<String> failed = Choices.failed(viewer, view.options());
        if (failed.isPresent()) {
            throw new IOException(file + " was drawn without the " + failed.get() + ", which has failed");
        }
    }
}
