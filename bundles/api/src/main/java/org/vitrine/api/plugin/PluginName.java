package org.vitrine.api.plugin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Names a plugin component, as in {@code --effect toon}. One component may serve several names.
 *
 * <p>Where two plugins of a kind share a name, the one of higher {@code service.ranking} is used until it leaves. Equal
 * rankings go by bundle name, never by order of arrival.
 */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@java.lang.annotation.Target(ElementType.TYPE)
public @interface PluginName {
    /** The service property that this annotation sets. */
    String PROPERTY = "plugin.name";

    /** Returns the names: lower case, with hyphens between words. */
    String[] value();
}
