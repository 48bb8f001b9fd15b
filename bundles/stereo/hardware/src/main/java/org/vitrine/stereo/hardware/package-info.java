/** Stereo through quad buffers. */
@NullMarked
package org.vitrine.stereo.hardware;

import org.jspecify.annotations.NullMarked;
