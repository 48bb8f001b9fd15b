/** Bundles that wait until a run needs them. It is no API, and may change in any release. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.vitrine.operations.reserve;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
