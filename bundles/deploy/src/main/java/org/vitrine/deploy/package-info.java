/** Adds, upgrades and removes plugins while Vitrine runs. */
@Export
@Version("1.1.0")
@NullMarked
package org.vitrine.deploy;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
