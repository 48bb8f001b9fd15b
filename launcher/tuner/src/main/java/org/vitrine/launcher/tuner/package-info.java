@NullMarked
package org.vitrine.launcher.tuner;

import org.jspecify.annotations.NullMarked;
