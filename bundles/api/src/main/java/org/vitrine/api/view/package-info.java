/** The running viewer and its views: the operations behind flags, shell commands, keys and embedding code. */
@Export
@Version("1.1.0")
@NullMarked
package org.vitrine.api.view;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
