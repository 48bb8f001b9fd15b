/** The one table of options behind flags, the config file, the shell, keys and embedding code. */
@Export
@Version("1.1.0")
@NullMarked
package org.vitrine.api.option;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
