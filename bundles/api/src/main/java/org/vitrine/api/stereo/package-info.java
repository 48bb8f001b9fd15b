/** Stereo plugins: which eyes are drawn, and how they make one picture. */
@Export
@Version("1.0.0")
@NullMarked
package org.vitrine.api.stereo;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
