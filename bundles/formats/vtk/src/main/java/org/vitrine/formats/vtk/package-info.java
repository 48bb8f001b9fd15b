/** Reads VTK's legacy and XML files. */
@NullMarked
package org.vitrine.formats.vtk;

import org.jspecify.annotations.NullMarked;
