/** Many views in a grid, for light-field displays. */
@NullMarked
package org.vitrine.stereo.quilt;

import org.jspecify.annotations.NullMarked;
