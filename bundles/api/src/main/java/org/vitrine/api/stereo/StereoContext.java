package org.vitrine.api.stereo;

import org.osgi.annotation.versioning.ProviderType;
import org.vitrine.api.Size;
import org.vitrine.api.option.Options;

/** What a stereo mode knows of the frame to come. Valid only during the call that receives it. */
@ProviderType
public interface StereoContext {
    /** Returns which of the plugin's names was chosen. */
    String name();

    /** Returns the size of the whole picture in pixels. */
    Size size();

    Options options();

    /** Returns the time since the view opened. */
    double seconds();

    /** Asks for another frame after this one, as a mode that changes with time must. */
    void requestFrame();
}
