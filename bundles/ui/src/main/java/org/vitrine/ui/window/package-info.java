/** The controls of a window. They never appear in a picture. */
@NullMarked
package org.vitrine.ui.window;

import org.jspecify.annotations.NullMarked;
