/** Flies through the scene with the keyboard and the pointer. */
@NullMarked
package org.vitrine.navigation.fly;

import org.jspecify.annotations.NullMarked;
