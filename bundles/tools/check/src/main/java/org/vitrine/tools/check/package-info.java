/** Tells whether a model is a solid that will print. */
@NullMarked
package org.vitrine.tools.check;

import org.jspecify.annotations.NullMarked;
