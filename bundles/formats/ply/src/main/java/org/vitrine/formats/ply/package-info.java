/** Reads and writes the Stanford polygon format, ASCII and binary. */
@NullMarked
package org.vitrine.formats.ply;

import org.jspecify.annotations.NullMarked;
