/** What all plugins have in common: a name, and a state that users can ask about. */
@Export
@Version("1.1.0")
@NullMarked
package org.vitrine.api.plugin;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
