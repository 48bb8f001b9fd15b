/** Decodes pictures with the native libraries that LWJGL brings. */
@NullMarked
package org.vitrine.formats.images;

import org.jspecify.annotations.NullMarked;
