package org.vitrine.api.view;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that adds actions, and their default keys, to every view. */
@FunctionalInterface
@ConsumerType
public interface ActionProvider {
    /** Returns the actions. Called on the render thread, and again only after options or plugins change. */
    List<Action> actions();
}
