/** Reads Draco files. */
@NullMarked
package org.vitrine.formats.draco;

import org.jspecify.annotations.NullMarked;
