/** Makes the packages that need no Java installed. */
@NullMarked
package org.vitrine.launcher.packager;

import org.jspecify.annotations.NullMarked;
