/** Reads Gaussian splats: PLY, SPLAT, SPZ and SOG. */
@NullMarked
package org.vitrine.formats.splats;

import org.jspecify.annotations.NullMarked;
