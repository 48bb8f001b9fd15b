package org.vitrine.navigation.path;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import org.joml.Quaternionf;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.navigation.Controller;
import org.vitrine.api.navigation.Gestures;
import org.vitrine.api.navigation.NavigationContext;
import org.vitrine.api.view.Notice;
import org.vitrine.operations.Failures;

/** Plays a view's path. The pointer stops it, and then circles the model, to find the next key view. */
final class Player implements Controller {
    private final NavigationContext context;
    private final Tour tour;
    private final Gestures gestures;

    /** The scene for which the path was last started; a model that arrives later starts it again. */
    private long sceneSerial = -1;

    Player(NavigationContext context, Tour tour) {
        this.context = context;
        this.tour = tour;
        gestures = new Gestures(context, (x, y) -> {
            Camera camera = context.camera();
            camera.rotateAboutCenter(
                    camera.tilt(-180 * y).premul(new Quaternionf().fromAxisAngleDeg(context.up(), -180 * x)));
        });
    }

    @Override
    public void handle(InputEvent event) {
        if (event instanceof InputEvent.Scroll
                || (event instanceof InputEvent.Pointer pointer && pointer.kind() == InputEvent.Pointer.Kind.PRESS)) {
            tour.stop(context.options());
        }
        gestures.handle(event);
    }

    @Override
    public boolean advance(double seconds) {
        if (followFile() || context.scene().serial() != sceneSerial) {
            sceneSerial = context.scene().serial();
            if (!context.bounds().isEmpty()) {
                tour.begin(context.camera(), context.scene());
            }
        }
        return tour.advance(seconds, context) || gestures.advance(seconds);
    }

    private boolean followFile() {
        try {
            return tour.follow(context.options());
        } catch (IOException | InvalidPathException e) {
            context.post(Notice.error(Failures.explain(e)));
            return false;
        }
    }
}
