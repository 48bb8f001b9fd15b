/** Reads IGES. */
@NullMarked
package org.vitrine.formats.iges;

import org.jspecify.annotations.NullMarked;
