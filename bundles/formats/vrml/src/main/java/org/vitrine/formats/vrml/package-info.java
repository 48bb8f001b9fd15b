/** Reads VRML. */
@NullMarked
package org.vitrine.formats.vrml;

import org.jspecify.annotations.NullMarked;
