/** The seven classic effects: flat and lit, with colours and textures. */
@NullMarked
package org.vitrine.effects.standard;

import org.jspecify.annotations.NullMarked;
