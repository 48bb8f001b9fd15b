package org.vitrine.api.plugin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Promises that a bundle's layers, styles and reporters do nothing until one of some options is set, so that a run
 * which sets none need not start the bundle. Put it on any one component.
 *
 * <p>Formats, effects, stereo modes, navigations, tools and content drawers need no promise: they wait until their
 * suffix or name is asked for.
 */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@java.lang.annotation.Target(ElementType.TYPE)
public @interface NeededFor {
    /** What the names of this annotation's service properties start with. */
    String PREFIX_ = "needed.for.";

    /** Returns the names of the bundle's own options, and of any others that switch it on. */
    String[] options();

    /** Tells whether a scene with named fields needs the bundle too, whatever the options. */
    boolean fields() default false;
}
