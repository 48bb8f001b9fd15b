/** Finding what lies under a pixel or inside a rectangle. It needs no OpenGL. */
@Export
@Version("1.1.0")
@NullMarked
package org.vitrine.api.pick;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
