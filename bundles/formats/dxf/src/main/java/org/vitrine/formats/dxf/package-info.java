/** Reads AutoCAD DXF. */
@NullMarked
package org.vitrine.formats.dxf;

import org.jspecify.annotations.NullMarked;
