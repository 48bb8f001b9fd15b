package org.vitrine.effects.pbr;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.joml.Matrix3f;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.material.Image;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.view.ViewOptions;

/** Loads the {@code hdri-file}, filters it once, and offers it to every shader of the frame. */
@Component
@PluginName("environment")
public final class Environment implements Layer {
    private record Loading(CompletableFuture<Image> image) {}

    private final SceneLoader loader;

    @Activate
    public Environment(@Reference SceneLoader loader) {
        this.loader = loader;
    }

    @Override
    public Phase phase() {
        return Phase.PREPARE;
    }

    @Override
    public boolean isEnabled(Options options) {
        return options.get(ViewOptions.HDRI_FILE).isPresent();
    }

    @Override
    public void draw(Frame frame) {
        String file = frame.options().get(ViewOptions.HDRI_FILE).orElseThrow();
        CompletableFuture<Image> loading =
                frame.cached("loading", file, Loading.class, () -> start(file, frame.redraw())).image;
        // A window stays in the studio until the file is there; a picture waits for it.
        if (frame.isOnScreen() && !loading.isDone()) {
            return;
        }
        Image image;
        try {
            image = loading.join();
        } catch (CompletionException e) {
            frame.fail(
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()));
            return;
        }
        Filtered maps = frame.cached("maps", image, Filtered.class, () -> Filtered.of(image, frame.painter()));
        frame.setParameter("environmentSky", maps.sky());
        frame.setParameter("environmentRadiance", maps.radiance());
        frame.setParameter("environmentIrradiance", maps.irradiance());
        frame.setParameter("environmentBrdf", maps.brdf());
        frame.setParameter("environmentRotation", new Matrix3f().rotationY((float)
                        Math.toRadians(-frame.options().get(PbrOptions.ROTATION))));
    }

    private Loading start(String file, Runnable redraw) {
        CompletableFuture<Image> image = new CompletableFuture<>();
        Thread thread = new Thread(
                () -> {
                    try {
                        image.complete(loader.loadImage(file));
                    } catch (IOException | RuntimeException | Error e) {
                        image.completeExceptionally(e);
                    }
                    redraw.run();
                },
                "vitrine-environment");
        thread.setDaemon(true);
        thread.start();
        return new Loading(image);
    }
}
