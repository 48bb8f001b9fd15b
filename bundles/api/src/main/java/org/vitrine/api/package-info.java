/** Small values that every other package uses, and the rule for changing a scene that is on screen. */
@Export
@Version("1.1.0")
@NullMarked
package org.vitrine.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
