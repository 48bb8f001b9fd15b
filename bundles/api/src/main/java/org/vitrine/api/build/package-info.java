/**
 * Making geometry: growable arrays, vertex lists, a builder that welds loose vertices into indexed meshes, polygon
 * triangulation and ready-made shapes.
 *
 * <p>Nothing here needs OpenGL or OSGi. Unless a class says otherwise, an instance belongs to one thread at a time.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.vitrine.api.build;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
