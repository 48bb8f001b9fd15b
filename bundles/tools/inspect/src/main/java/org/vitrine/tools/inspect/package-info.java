/** Tells what the selection is made of. */
@NullMarked
package org.vitrine.tools.inspect;

import org.jspecify.annotations.NullMarked;
