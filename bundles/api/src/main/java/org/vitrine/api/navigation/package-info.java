/** Navigation plugins, which turn input into camera moves. */
@Export
@Version("1.0.0")
@NullMarked
package org.vitrine.api.navigation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
