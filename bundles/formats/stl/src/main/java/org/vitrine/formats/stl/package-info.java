/** Reads and writes STL, ASCII and binary. */
@NullMarked
package org.vitrine.formats.stl;

import org.jspecify.annotations.NullMarked;
