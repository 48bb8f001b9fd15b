/** Stereo with the eyes side by side or one above the other. */
@NullMarked
package org.vitrine.stereo.split;

import org.jspecify.annotations.NullMarked;
