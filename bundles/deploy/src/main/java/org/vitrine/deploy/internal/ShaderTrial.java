package org.vitrine.deploy.internal;

import java.util.concurrent.CompletableFuture;
import org.vitrine.api.Subscription;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.view.View;
import org.vitrine.api.view.Viewer;

/** Has a view compile a lone shader that was just saved, so that an error is told even if another effect is being drawn. */
final class ShaderTrial {
    private ShaderTrial() {}

    /** Draws a triangle of no size in the next frame of one view. Other kinds of file are left alone. */
    static void start(Viewer viewer, String fileName) {
        if (fileName.endsWith(ShaderBundle.SUFFIX)) {
            Effect effect = Effect.named(fileName.substring(0, fileName.length() - ShaderBundle.SUFFIX.length()));
            viewer.views().stream().findFirst().ifPresent(view -> drawOnce(view, effect));
        }
    }

    private static void drawOnce(View view, Effect effect) {
        CompletableFuture<Void> tried = new CompletableFuture<>();
        Subscription painting = view.onInitialize(painter -> {
            try {
                painter.setEffect(effect);
                painter.draw(Mesh.of(Geometry.builder().positions(new float[9]).build(), Topology.TRIANGLES));
            } finally {
                tried.complete(null);
            }
        });
        // The frame may be over before the subscription is here.
        var unused = tried.thenRun(painting::close);
    }
}
