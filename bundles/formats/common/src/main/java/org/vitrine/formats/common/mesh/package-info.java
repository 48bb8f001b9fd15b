/** Turns the indexed lists that mesh files hold into geometry and nodes. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.vitrine.formats.common.mesh;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
