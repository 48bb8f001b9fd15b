package org.vitrine.viewer.gl;

import java.util.ArrayList;
import java.util.List;

/** Something on the GPU that lives while any of its owners does. An owner is any object that stands for a user of it. */
abstract class Resource {
    final List<Object> owners = new ArrayList<>(1);
    long lastFrame;

    /** Deletes the OpenGL objects. */
    abstract void free();

    /** Tells whether it can be made again from the client's data, should it be freed for lack of use. */
    boolean isReplaceable() {
        return false;
    }
}
