/** The command line: flags in, pictures, facts or a window out. */
@NullMarked
package org.vitrine.cli;

import org.jspecify.annotations.NullMarked;
