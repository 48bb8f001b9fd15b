package org.vitrine.api.view;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.vitrine.api.scene.Clip;

/** Plays the scene's clips. It works through the {@code animation-} options, from any thread. */
@ProviderType
public interface Playback {
    /** Returns the chosen clip, if the scene has it. */
    Optional<Clip> clip();

    /**
     * Chooses a clip by its place in the scene's list.
     *
     * @throws IndexOutOfBoundsException listing the clips there are
     */
    void select(int index);

    /** Plays in a loop from the present time. */
    void play();

    void pause();

    boolean isPlaying();

    /** Poses the scene at a time. */
    void seek(double seconds);

    /** Stops, and returns to the rest pose. */
    void stop();

    /** Returns the time of the present pose, or 0 at rest. */
    double seconds();

    /** Sets the rate: 1 is real time, and a negative one plays backwards. */
    void setSpeed(double factor);
}
