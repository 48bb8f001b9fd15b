/** Stereo for coloured glasses. */
@NullMarked
package org.vitrine.stereo.anaglyph;

import org.jspecify.annotations.NullMarked;
