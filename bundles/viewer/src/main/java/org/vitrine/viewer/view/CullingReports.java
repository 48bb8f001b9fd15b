package org.vitrine.viewer.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.joml.FrustumIntersection;
import org.joml.Matrix4f;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Eye;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.view.ViewListener;

/** Tells listeners when a node that asks for it leaves or enters the view. Render thread only. */
final class CullingReports {
    private final Map<NodePath, Boolean> inSight = new HashMap<>();
    private final Callbacks<ViewListener> listeners;

    CullingReports(Callbacks<ViewListener> listeners) {
        this.listeners = listeners;
    }

    void reset() {
        inSight.clear();
    }

    void report(List<Placement> reporting, Camera camera, float aspect) {
        Matrix4f clip = camera.projectionMatrix(aspect, Eye.CENTER, new Matrix4f())
                .mul(camera.viewMatrix(Eye.CENTER, new Matrix4f()));
        FrustumIntersection frustum = new FrustumIntersection(clip);
        for (Placement placement : reporting) {
            NodePath path = placement.path();
            NodePath parent = path.parent();
            Bounds box = placement
                    .node()
                    .bounds()
                    .transformed(parent == null ? new Matrix4f() : parent.worldMatrix(new Matrix4f()));
            boolean visible = !box.isEmpty() && frustum.testAab(box.min(), box.max());
            if (visible != Objects.requireNonNullElse(inSight.put(path, visible), true)) {
                listeners.each(visible ? listener -> listener.displayed(path) : listener -> listener.culled(path));
            }
        }
    }
}
