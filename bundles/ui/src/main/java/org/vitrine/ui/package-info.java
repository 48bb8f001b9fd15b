/** The options and shell commands of the window's panels and tools. */
@NullMarked
package org.vitrine.ui;

import org.jspecify.annotations.NullMarked;
