/** What LWJGL needs from the process, kept outside any bundle that can be updated. */
@Export
@Version("1.0.0")
@NullMarked
package org.vitrine.lwjgl;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
