/** Moves the section plane, and caps its cut. */
@NullMarked
package org.vitrine.tools.section;

import org.jspecify.annotations.NullMarked;
