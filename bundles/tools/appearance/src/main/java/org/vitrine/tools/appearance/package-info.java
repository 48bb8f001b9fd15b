/** Changes how the model looks, and any option, without a command line. */
@NullMarked
package org.vitrine.tools.appearance;

import org.jspecify.annotations.NullMarked;
