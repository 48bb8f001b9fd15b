/** The scene graph: plain data that needs neither OSGi nor OpenGL. {@link org.vitrine.api.Guarded} has the thread rule. */
@Export
@Version("1.1.0")
@NullMarked
package org.vitrine.api.scene;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
