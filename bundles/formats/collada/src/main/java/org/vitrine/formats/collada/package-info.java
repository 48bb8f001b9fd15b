/** Reads COLLADA. */
@NullMarked
package org.vitrine.formats.collada;

import org.jspecify.annotations.NullMarked;
