/** Effects that show how a model is made: normals, edges, depth and more. */
@NullMarked
package org.vitrine.effects.inspect;

import org.jspecify.annotations.NullMarked;
