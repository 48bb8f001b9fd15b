/** A view as a Swing component, which JavaFX can show too. */
@Export
@Version("1.0.0")
@NullMarked
package org.vitrine.swing;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
