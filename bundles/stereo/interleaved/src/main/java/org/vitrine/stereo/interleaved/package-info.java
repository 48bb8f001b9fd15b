/** Stereo with the eyes in alternate rows, columns or pixels. */
@NullMarked
package org.vitrine.stereo.interleaved;

import org.jspecify.annotations.NullMarked;
