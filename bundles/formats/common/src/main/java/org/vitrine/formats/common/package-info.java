/** What the built-in formats share. It is exported for them alone and is no part of the API; it uses only the API. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.vitrine.formats.common;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
