/** Decodes TIFF pictures. */
@NullMarked
package org.vitrine.formats.tiff;

import org.jspecify.annotations.NullMarked;
