/** Reads point clouds written as lines of numbers. */
@NullMarked
package org.vitrine.formats.xyz;

import org.jspecify.annotations.NullMarked;
