/** Starts Vitrine on Apache Felix, as a command or inside another program. */
@NullMarked
package org.vitrine.launcher;

import org.jspecify.annotations.NullMarked;
