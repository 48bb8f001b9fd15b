package org.vitrine.api.view;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Scene;

/** Hears what happens in a view, on the render thread. */
@ConsumerType
public interface ViewListener {
    default void sceneChanged(Scene scene) {}

    /** Reports that a load has started or advanced; {@code fraction} runs from 0 to 1. */
    default void loadProgress(String location, double fraction) {}

    /** Reports the end of a load. {@code error} is empty if it succeeded or was cancelled. */
    default void loadEnded(String location, Optional<String> error) {}

    default void notice(Notice notice) {}

    /** Reports that a node with {@link Node.Flag#REPORT_CULLING} went out of sight. */
    default void culled(NodePath path) {}

    /** Reports that a node with {@link Node.Flag#REPORT_CULLING} came into sight. */
    default void displayed(NodePath path) {}

    default void closed() {}
}
