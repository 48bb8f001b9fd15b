/** What the built-in formats read text and assemble meshes with, for any format plugin. This package is API. */
@Export
@Version("1.0.0")
@NullMarked
package org.vitrine.formats.common.reading;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
