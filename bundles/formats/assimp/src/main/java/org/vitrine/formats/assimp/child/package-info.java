/** The program that runs in the child process. It needs LWJGL and nothing else, and only passes on what Assimp found. */
@NullMarked
package org.vitrine.formats.assimp.child;

import org.jspecify.annotations.NullMarked;
