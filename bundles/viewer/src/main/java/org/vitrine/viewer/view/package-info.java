/** The viewer service and its views: the render thread, cameras, input, loading and animation. */
@NullMarked
package org.vitrine.viewer.view;

import org.jspecify.annotations.NullMarked;
