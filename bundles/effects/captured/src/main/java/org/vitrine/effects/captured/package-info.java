/** Colours by fields, and draws Gaussian splats and volumes. */
@NullMarked
package org.vitrine.effects.captured;

import org.jspecify.annotations.NullMarked;
