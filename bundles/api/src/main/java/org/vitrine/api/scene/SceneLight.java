package org.vitrine.api.scene;

import org.joml.Matrix4f;
import org.vitrine.api.material.Light;

/** A named light of a scene, given in the coordinates of the node that carries it. */
public record SceneLight(String name, Light light, Node node) {
    /** Returns the light in world coordinates, where the node is now. */
    public Light posed() {
        return light.transformed(node.worldMatrix(new Matrix4f()));
    }
}
