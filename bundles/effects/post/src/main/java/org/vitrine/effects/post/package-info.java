/** Post effects: anti-aliasing, ambient occlusion, shadows and outlines. */
@NullMarked
package org.vitrine.effects.post;

import org.jspecify.annotations.NullMarked;
