/** Decodes WebP pictures with TwelveMonkeys. */
@NullMarked
package org.vitrine.formats.webp;

import org.jspecify.annotations.NullMarked;
