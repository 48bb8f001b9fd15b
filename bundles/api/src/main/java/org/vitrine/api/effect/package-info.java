/** How surfaces are shaded. Effects, passes and shaders are immutable descriptions; the viewer executes them. */
@Export
@Version("1.1.0")
@NullMarked
package org.vitrine.api.effect;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
