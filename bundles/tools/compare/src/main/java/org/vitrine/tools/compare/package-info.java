/** Shows how one model differs from another. */
@NullMarked
package org.vitrine.tools.compare;

import org.jspecify.annotations.NullMarked;
