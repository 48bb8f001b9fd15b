/** Records key views, and moves the camera smoothly through them. */
@NullMarked
package org.vitrine.navigation.path;

import org.jspecify.annotations.NullMarked;
