/** The one frame path, for windows and pictures alike: eyes, layers, culling, sorting and the painter. */
@NullMarked
package org.vitrine.viewer.draw;

import org.jspecify.annotations.NullMarked;
