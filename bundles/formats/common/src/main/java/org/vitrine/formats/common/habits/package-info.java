/** Reads what exporters mean where a format leaves it open. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.vitrine.formats.common.habits;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
