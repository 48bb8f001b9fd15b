/** Reads text files as they really come, in blocks on all cores. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.vitrine.formats.common.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
