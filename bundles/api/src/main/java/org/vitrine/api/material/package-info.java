/** What surfaces look like: materials, lights, images and textures. */
@Export
@Version("1.1.0")
@NullMarked
package org.vitrine.api.material;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
