package org.example.thumbnails;

import java.io.IOException;
import java.nio.file.Path;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.View;
import org.vitrine.launcher.Vitrine;

/** The one Vitrine and the one view of an executor's JVM. Its tasks load side by side, and take turns to draw. */
final class Studio {
    static final int SIZE_PIXELS = 256;

    private static Studio shared;

    private final Vitrine vitrine;
    private final View view;

    private Studio(Vitrine vitrine) {
        this.vitrine = vitrine;
        this.view = vitrine.viewer()
                .openHeadless(new Options()
                        .set("resolution", SIZE_PIXELS + "," + SIZE_PIXELS)
                        .set("no-background", "true"));
    }

    /** Starts Vitrine for the first task that asks. It then lives as long as the JVM. */
    static synchronized Studio ofThisJvm() {
        if (shared == null) {
            Vitrine vitrine = Vitrine.start();
            try {
                shared = new Studio(vitrine);
            } catch (RuntimeException noDriver) {
                vitrine.close();
                throw noDriver;
            }
            Runtime.getRuntime().addShutdownHook(new Thread(vitrine::close));
        }
        return shared;
    }

    /** The picture appears whole or not at all, so Spark may retry a task or run it twice at once. */
    void photograph(Path model, Path picture) throws IOException {
        Scene scene = vitrine.loader().load(model, LoadOptions.defaults());
        synchronized (view) {
            view.setScene(scene);
            view.snapshot(picture);
        }
    }
}
