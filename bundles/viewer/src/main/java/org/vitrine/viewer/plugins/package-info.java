/** Tracks plugin services as they come and go, and keeps their faults from spreading. */
@NullMarked
package org.vitrine.viewer.plugins;

import org.jspecify.annotations.NullMarked;
