/** Operations that the command line and the shell share, written on the public API. */
@NullMarked
package org.vitrine.operations;

import org.jspecify.annotations.NullMarked;
