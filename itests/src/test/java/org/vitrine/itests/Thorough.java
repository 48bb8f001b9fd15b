package org.vitrine.itests;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/** Marks slow tests of the ways to install and host Vitrine. They run with {@code -Pthorough}, as they do in CI. */
@Tag("thorough")
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@interface Thorough {}
