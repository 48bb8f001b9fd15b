/** OpenGL contexts: headless through EGL, or in a GLFW window. */
@NullMarked
package org.vitrine.viewer.context;

import org.jspecify.annotations.NullMarked;
