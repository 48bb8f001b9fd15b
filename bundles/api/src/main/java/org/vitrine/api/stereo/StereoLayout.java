package org.vitrine.api.stereo;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Size;
import org.vitrine.api.camera.Eye;
import org.vitrine.api.effect.Pass;

/** The immutable plan of one frame's eyes. */
public final class StereoLayout {
    private final List<EyeView> eyes;
    private final @Nullable Pass mix;
    private final @Nullable StereoLayout fallback;

    private StereoLayout(List<EyeView> eyes, @Nullable Pass mix, @Nullable StereoLayout fallback) {
        if (eyes.isEmpty()) {
            throw new IllegalArgumentException("a stereo layout needs at least one eye");
        }
        this.eyes = List.copyOf(eyes);
        this.mix = mix;
        this.fallback = fallback;
    }

    /** Copies each view into its viewport. */
    public static StereoLayout of(EyeView... eyes) {
        return of(List.of(eyes));
    }

    public static StereoLayout of(List<EyeView> eyes) {
        return new StereoLayout(eyes, null, null);
    }

    /**
     * Draws both eyes at full size and mixes them with a pass that fills the picture. Its shader reads the samplers {@code
     * leftEye} and {@code rightEye}, in sRGB with premultiplied alpha.
     */
    public static StereoLayout mixed(Size picture, Pass pass) {
        return new StereoLayout(both(picture), pass, null);
    }

    /** Sends each eye to its own hardware buffer. Where there are none, the view says so once and uses the fallback. */
    public static StereoLayout quadBuffered(Size picture, StereoLayout fallback) {
        return new StereoLayout(both(picture), null, fallback);
    }

    public List<EyeView> eyes() {
        return eyes;
    }

    /** Returns the pass of a {@link #mixed} layout, or null. */
    public @Nullable Pass mix() {
        return mix;
    }

    /** Returns the fallback of a {@link #quadBuffered} layout, or null for any other. */
    public @Nullable StereoLayout fallback() {
        return fallback;
    }

    private static List<EyeView> both(Size picture) {
        return List.of(EyeView.whole(Eye.LEFT, picture), EyeView.whole(Eye.RIGHT, picture));
    }
}
