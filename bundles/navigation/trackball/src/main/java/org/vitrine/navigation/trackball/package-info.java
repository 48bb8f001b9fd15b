/** Turns the model freely. */
@NullMarked
package org.vitrine.navigation.trackball;

import org.jspecify.annotations.NullMarked;
