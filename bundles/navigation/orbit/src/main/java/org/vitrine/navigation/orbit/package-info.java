/** Circles the model and keeps it upright. */
@NullMarked
package org.vitrine.navigation.orbit;

import org.jspecify.annotations.NullMarked;
