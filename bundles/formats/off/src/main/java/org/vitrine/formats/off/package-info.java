/** Reads Geomview's object file format. */
@NullMarked
package org.vitrine.formats.off;

import org.jspecify.annotations.NullMarked;
