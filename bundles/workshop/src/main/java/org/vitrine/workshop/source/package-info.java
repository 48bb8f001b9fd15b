/** Compiles a lone Java file into a bundle. */
@NullMarked
package org.vitrine.workshop.source;

import org.jspecify.annotations.NullMarked;
