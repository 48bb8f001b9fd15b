package org.vitrine.api.stereo;

import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.camera.Eye;

/**
 * One view of the scene, and where it goes.
 *
 * @param offset the eye's place along the side vector, in eye separations: -0.5 is left and 0.5 is right
 * @param viewport its rectangle in the picture
 * @param seen its size as the user sees it, which differs from the viewport's where a display stretches it back
 */
public record EyeView(float offset, Rect viewport, Size seen) {
    /** Returns a view that is not squeezed. */
    public static EyeView of(float offset, Rect viewport) {
        return new EyeView(offset, viewport, viewport.size());
    }

    /** Returns a view that fills the picture. */
    public static EyeView whole(Eye eye, Size picture) {
        return of(eye.offset(), Rect.of(picture));
    }
}
