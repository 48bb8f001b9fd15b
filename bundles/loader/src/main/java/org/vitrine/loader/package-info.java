/** Finds the bytes of a model wherever they are, picks the format that reads them, and writes exports safely. */
@NullMarked
package org.vitrine.loader;

import org.jspecify.annotations.NullMarked;
