/** Reads and writes Wavefront OBJ with its MTL material libraries. */
@NullMarked
package org.vitrine.formats.obj;

import org.jspecify.annotations.NullMarked;
