/** Pulls an assembly apart, and makes ghosts of what is not selected. */
@NullMarked
package org.vitrine.tools.explode;

import org.jspecify.annotations.NullMarked;
