/** Reads the 3D Manufacturing Format with its materials and production extensions. */
@NullMarked
package org.vitrine.formats._3mf;

import org.jspecify.annotations.NullMarked;
