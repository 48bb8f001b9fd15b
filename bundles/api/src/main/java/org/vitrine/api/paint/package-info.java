/** Drawing from callbacks and overlays, with no OpenGL in sight. */
@Export
@Version("1.1.0")
@NullMarked
package org.vitrine.api.paint;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
