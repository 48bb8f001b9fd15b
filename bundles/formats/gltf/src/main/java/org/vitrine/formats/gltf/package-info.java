/** Reads glTF 2.0 and GLB with the Khronos extensions, and writes GLB. */
@NullMarked
package org.vitrine.formats.gltf;

import org.jspecify.annotations.NullMarked;
