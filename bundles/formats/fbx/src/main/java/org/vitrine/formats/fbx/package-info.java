/** Reads Autodesk FBX. */
@NullMarked
package org.vitrine.formats.fbx;

import org.jspecify.annotations.NullMarked;
