/** Pointer and key events, free of any window system. */
@Export
@Version("1.1.0")
@NullMarked
package org.vitrine.api.input;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
