package org.vitrine.api.view;

import org.osgi.annotation.versioning.ConsumerType;
import org.vitrine.api.Size;
import org.vitrine.api.material.Image;

/**
 * A place in another toolkit that shows a view, such as a Swing component. The view draws when something changes, and
 * hands the picture over. The host {@linkplain View#sendLater sends} it input, and {@linkplain View#requestFrame asks}
 * for a frame when its size changes. Calls come on any thread, and must not wait for the toolkit's.
 */
@ConsumerType
public interface ViewHost {
    /** Returns the size in real pixels. */
    Size size();

    /** Returns the real pixels for each pixel of a screen of ordinary density. */
    default float density() {
        return 1;
    }

    /** Takes a finished frame, which is the host's to keep. */
    void present(Image frame);
}
