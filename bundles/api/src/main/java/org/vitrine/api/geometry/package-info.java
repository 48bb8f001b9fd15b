/** Vertex data as flat buffers, typed views of them, and the ranges that are drawn. */
@Export
@Version("1.1.0")
@NullMarked
package org.vitrine.api.geometry;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
