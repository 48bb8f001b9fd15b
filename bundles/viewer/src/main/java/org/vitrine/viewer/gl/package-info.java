/** The OpenGL objects of one context, who they are kept for, and the state that was last sent. */
@NullMarked
package org.vitrine.viewer.gl;

import org.jspecify.annotations.NullMarked;
