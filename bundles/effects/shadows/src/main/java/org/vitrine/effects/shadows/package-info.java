/** Soft shadows from the key light and the file's lights. */
@NullMarked
package org.vitrine.effects.shadows;

import org.jspecify.annotations.NullMarked;
