package org.vitrine.api.plugin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Says what a plugin does, for lists that people choose from: a few words for each of its {@link PluginName}s. */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@java.lang.annotation.Target(ElementType.TYPE)
public @interface PluginTitle {
    /** The service property that this annotation sets. */
    String PROPERTY = "plugin.title";

    String[] value();
}
