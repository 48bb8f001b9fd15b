/** Reads the long tail of formats through Assimp, which runs in a child process so that its crashes stay there. */
@NullMarked
package org.vitrine.formats.assimp;

import org.jspecify.annotations.NullMarked;
