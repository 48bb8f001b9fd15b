/**
 * Reading and writing model files.
 *
 * <p>Programs use the {@link org.vitrine.api.format.SceneLoader} service. Plugins publish a
 * {@link org.vitrine.api.format.SceneFormat}, {@link org.vitrine.api.format.ImageFormat} or
 * {@link org.vitrine.api.format.SceneWriter}, named with {@code @PluginName} and marked with
 * {@link org.vitrine.api.format.FileSuffixes}. Nothing here needs OpenGL.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.vitrine.api.format;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
