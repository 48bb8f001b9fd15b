package org.vitrine.shell.internal;

import java.util.Optional;
import org.vitrine.api.Subscription;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewListener;

/** Follows where a view's scene came from. The view's own location is what was last asked for, even if that failed. */
final class ShownFile implements AutoCloseable {
    private final Subscription following;
    private volatile Optional<String> location;

    ShownFile(View view) {
        location = view.isBlank() ? Optional.empty() : view.location();
        following = view.addListener(new ViewListener() {
            @Override
            public void sceneChanged(Scene scene) {
                location = Optional.empty();
            }

            @Override
            public void loadEnded(String file, Optional<String> error) {
                if (error.isEmpty()
                        && location.isEmpty()
                        && !view.scene().format().isEmpty()) {
                    location = Optional.of(file);
                }
            }
        });
    }

    Optional<String> location() {
        return location;
    }

    @Override
    public void close() {
        following.close();
    }
}
