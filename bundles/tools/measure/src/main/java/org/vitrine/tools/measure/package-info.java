/** Measures distances, gaps, angles, holes and points, and pins notes. */
@NullMarked
package org.vitrine.tools.measure;

import org.jspecify.annotations.NullMarked;
