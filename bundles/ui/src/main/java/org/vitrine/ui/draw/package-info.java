/** Text, shapes and icons, drawn through the painter in one call. */
@NullMarked
package org.vitrine.ui.draw;

import org.jspecify.annotations.NullMarked;
