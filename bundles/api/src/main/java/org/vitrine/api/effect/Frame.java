package org.vitrine.api.effect;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.joml.Matrix3fc;
import org.osgi.annotation.versioning.ProviderType;
import org.vitrine.api.Size;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Texture;
import org.vitrine.api.option.Options;
import org.vitrine.api.paint.Painter;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.tool.Mark;

/**
 * One eye of the frame being drawn, valid only during the call that receives it. Its surface holds sRGB colours with
 * premultiplied alpha, and depth. A picture too large for the GPU is drawn as several overlapping tiles, each a frame.
 */
@ProviderType
public interface Frame {
    /** Returns a painter, set up with this eye's camera and the view's effect. */
    Painter painter();

    Scene scene();

    Options options();

    /** Returns the size of the frame's surface in its own pixels, which supersampling and tiling change. */
    Size size();

    /** Returns the size of this eye's whole picture, in the pixels of pointer events and pixel coordinates. */
    Size pictureSize();

    /** Returns how many pixels of the surface make one pixel of a screen of ordinary density. */
    float pixelScale();

    /** Returns how many pixels of the {@linkplain #pictureSize picture} make one of a screen of ordinary density. */
    float density();

    /** Returns a world box around the scene in its present pose. */
    Bounds bounds();

    /** Returns the rotation from the world to a space where the scene's up direction is +Y. */
    Matrix3fc upright();

    /** Returns the shown meshes. The list stays the same object until the scene changes. */
    List<Placement> placements();

    /** Returns the front materials of the {@link #placements}, with how many have each. A move costs this nothing. */
    Map<Material, Integer> materials();

    /** Returns the share of a huge thing that there is time to draw: 1, or less while a window's camera moves. */
    float detail();

    /** Returns the branches that are selected in the view. */
    List<NodePath> selection();

    /** Tells whether this frame goes to a window rather than into a picture. */
    boolean isOnScreen();

    /** Gives every shader of this eye's frame a parameter, weaker than any other. */
    void setParameter(String name, Object value);

    /** Draws the scene again on the painter's current surface, with the painter's view and projection. */
    void drawScene(Stage stage);

    /** Draws some of {@link #placements} in the same way. */
    void draw(List<Placement> placements, Stage stage);

    /** Returns a copy of the colours drawn so far. The next call overwrites it. */
    Texture copyColor();

    /** Returns a copy of the depths drawn so far. The next call overwrites it. */
    Texture copyDepth();

    /**
     * Returns what this plugin keeps under a name in this view, such as a texture that it filled. {@code make} runs the
     * first time and whenever {@code version} no longer equals the last one. All is dropped when the plugin leaves.
     */
    <T> T cached(String name, Object version, Class<T> type, Supplier<T> make);

    /** Returns a texture of the frame's size that this plugin may draw into. */
    default Texture scratch(String name, PixelFormat format) {
        return cached(name, List.of(size(), format), Texture.class, () -> Texture.blank(size(), format));
    }

    /** Asks for another frame after this one, as something that moves must. Any thread may run the result, later too. */
    Runnable redraw();

    /**
     * Reports a problem that is not the plugin's fault, such as an unreadable file. A window says it once and carries on;
     * rendering a picture fails with it.
     */
    void fail(String message);

    /** Returns the plane that cuts the scene, if one does. The scene's own meshes are cut without more ado. */
    Optional<SectionPlane> section();

    /** Adds a label, line or legend to this frame. Call it before {@link Layer.Phase#OVERLAY}, where marks are drawn. */
    void add(Mark mark);

    /** Returns the marks of this frame: those of layers, styles and tools. */
    List<Mark> marks();
}
