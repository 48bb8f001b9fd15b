/** The shell, its commands and its terminal. */
@NullMarked
package org.vitrine.shell.internal;

import org.jspecify.annotations.NullMarked;
