/** Reads USD. */
@NullMarked
package org.vitrine.formats.usd;

import org.jspecify.annotations.NullMarked;
