/** Starts Vitrine on Apache Felix, as a command or inside another program. */
@Export
@Version("1.1.0")
@NullMarked
package org.vitrine.launcher;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
