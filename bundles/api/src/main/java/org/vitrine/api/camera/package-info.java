/** The camera, its matrices for each eye, and rays through pixels. */
@Export
@Version("1.0.0")
@NullMarked
package org.vitrine.api.camera;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
