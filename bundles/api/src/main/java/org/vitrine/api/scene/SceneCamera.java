package org.vitrine.api.scene;

import org.joml.Matrix4f;
import org.vitrine.api.camera.Camera;

/** A named camera of a scene, given in the coordinates of the node that carries it. */
public record SceneCamera(String name, Camera camera, Node node) {
    /** Returns a new camera in world coordinates, where the node is now. */
    public Camera posed() {
        Matrix4f world = node.worldMatrix(new Matrix4f());
        Camera posed = camera.copy();
        return posed.lookAt(
                world.transformPosition(posed.eye()),
                world.transformPosition(posed.center()),
                world.transformDirection(posed.up()));
    }
}
