/** Reads STEP. */
@NullMarked
package org.vitrine.formats.step;

import org.jspecify.annotations.NullMarked;
