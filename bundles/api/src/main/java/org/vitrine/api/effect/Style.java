package org.vitrine.api.effect;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.joml.Vector3fc;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.tool.Mark;

/**
 * A service, named with {@link PluginName}, that changes how parts of a scene are shown without changing the scene: other
 * colours, a ghost, an exploded view. Frames and picks see the result; facts and exports do not. Styles apply by ranking,
 * then name, on the render thread.
 */
@ConsumerType
public interface Style {
    /** Tells whether the style does anything under these options. Asked again only after an option changes. */
    boolean isEnabled(Options options);

    /**
     * Returns what to show for each placement that has a mesh or content; see {@link Placement#withMaterial}. It is called
     * again when the tree changes, or anything that it asked of the context.
     */
    UnaryOperator<Placement> begin(Context context);

    /** What a style may go by. */
    @ProviderType
    interface Context {
        Scene scene();

        /** Returns the shown meshes, before any style. */
        List<Placement> placements();

        <T> T get(Option<T> option);

        List<NodePath> selection();

        /** Returns the unit vector that is shown pointing up. */
        Vector3fc up();

        /** Keeps a value for this scene in this view, as {@link Frame#cached} does. */
        <T> T cached(String name, Object version, Class<T> type, Supplier<T> make);

        /**
         * Returns the result of slow work, if it is there. A window goes on drawing and calls {@link #begin} again when
         * it is; a picture waits for it. If it fails, a window says so once, and rendering a picture fails.
         */
        <T> Optional<T> await(CompletableFuture<T> work);

        /** Adds a mark, such as a legend, to each frame that has this style. */
        void add(Mark mark);

        /** Tells the user of something, once for each scene. */
        void warn(String message);
    }
}
