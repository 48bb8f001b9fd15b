/** What is drawn on a picture when it is asked for, with or without a window. */
@NullMarked
package org.vitrine.ui.marks;

import org.jspecify.annotations.NullMarked;
