package org.vitrine.api.format;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Attribute;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** The file name endings that a format or writer serves. As a service property, it is known without starting it. */
@ComponentPropertyType
@Capability(namespace = FileSuffixes.NAMESPACE)
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface FileSuffixes {

    /** The name of the service property, for services registered by hand. */
    String PROPERTY = "file.suffixes";

    /** The capability that bnd writes into the manifest for this annotation, so that a repository's index has the suffixes. */
    String NAMESPACE = "org.vitrine.suffixes";

    /** The suffixes without their dot, the usual one first. Letter case does not count. */
    @Attribute(PROPERTY)
    String[] value();
}
