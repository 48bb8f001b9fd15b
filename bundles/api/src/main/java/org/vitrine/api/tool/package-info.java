/** Tools: a toolbar button, a panel, the pointer and marks in the scene. A plugin describes them; the user interface draws them. */
@Export
@Version("1.0.0")
@NullMarked
package org.vitrine.api.tool;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
