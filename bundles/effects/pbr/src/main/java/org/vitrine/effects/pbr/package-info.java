/** Physically based shading, lit by a studio or an HDR environment. */
@NullMarked
package org.vitrine.effects.pbr;

import org.jspecify.annotations.NullMarked;
