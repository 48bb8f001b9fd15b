/** Reads LAS, LAZ, E57, PCD and PTX point clouds. */
@NullMarked
package org.vitrine.formats.clouds;

import org.jspecify.annotations.NullMarked;
