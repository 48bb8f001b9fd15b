package org.vitrine.viewer.draw;

import java.util.List;
import java.util.Optional;
import org.joml.Vector3fc;
import org.vitrine.api.Size;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.effect.ContentDrawer;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.effect.SectionPlane;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.stereo.StereoLayout;
import org.vitrine.api.tool.Mark;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.viewer.plugins.Owner;
import org.vitrine.viewer.plugins.Registry;

/**
 * Everything that one frame shows.
 *
 * @param camera a copy, with its clip planes and eye separation settled
 * @param stereo whoever made the layout
 * @param detail the share of each huge mesh to draw: 1, or less while the camera moves
 */
public record FramePlan(
        Scene scene,
        DrawList list,
        List<NodePath> selection,
        Optional<SectionPlane> section,
        Options options,
        Camera camera,
        Vector3fc up,
        Size size,
        float density,
        StereoLayout layout,
        Owner stereo,
        Effects effects,
        Registry<ContentDrawer> drawers,
        List<Step> steps,
        Purpose purpose,
        float detail,
        Host host) {
    /** A layer, and who added it. */
    public record Step(Layer.Phase phase, Layer layer, Owner owner) {}

    /** Where the frame goes. */
    public enum Purpose {
        SCREEN,
        /** For the screen, and likely to stay there: each eye's picture is kept as it is below the overlay. */
        STILL,
        /** For the screen, where only the overlay has changed. */
        OVERLAY,
        /** For the screen, in a hurry: no anti-aliasing. */
        DRAFT,
        PICTURE,
        PICK_IDS;

        public boolean isOnScreen() {
            return this != PICTURE && this != PICK_IDS;
        }
    }

    /** The view behind the frame. */
    public interface Host {
        Runnable redraw();

        void fail(String message);

        /** Tells the user of something that is left out of the picture, once for each scene. */
        void warn(String message);

        /** Returns who is to blame when a node cannot be drawn. */
        Owner ownerOf(Node node);

        boolean isBroken(Node node);

        /** Returns the marks of the styles and the open tools. */
        List<Mark> marks(boolean onScreen);
    }

    boolean isPicking() {
        return purpose == Purpose.PICK_IDS || options.get(ViewOptions.SHOW_PICK_COLORS);
    }

    boolean isOnScreen() {
        return purpose.isOnScreen();
    }
}
