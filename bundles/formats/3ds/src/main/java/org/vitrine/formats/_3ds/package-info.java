/** Reads the files of 3D Studio for DOS, which 3ds Max still exports. */
@NullMarked
package org.vitrine.formats._3ds;

import org.jspecify.annotations.NullMarked;
