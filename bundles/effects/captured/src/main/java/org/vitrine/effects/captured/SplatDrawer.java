package org.vitrine.effects.captured;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4f;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.effect.ContentDrawer;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.effect.SectionPlane;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.Texture;
import org.vitrine.api.paint.Painter;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Content;
import org.vitrine.api.scene.Placement;

/** Draws Gaussian splats as blended squares, from far to near (Kerbl and others, 2023). */
@Component
@PluginName("splats")
public final class SplatDrawer implements ContentDrawer {
    /** One instance is this many squares, since drivers are slow with very small ones. */
    private static final int BATCH = 1024;

    private record Entry(int number, SplatOrder order) {}

    private record Orders(Map<List<Object>, Entry> byPath) {}

    private final Geometry squares = squares();
    private final Pass pass = Pass.of(Shader.load(SplatDrawer.class, "splat.vert", "splat.frag"))
            .withState(RenderState.INHERIT
                    .withBlend(RenderState.Blend.OVER)
                    .withCull(RenderState.Cull.NONE)
                    .withDepthWrite(false));

    /** A corner has its place in the square as x and y, and the square's number as z. */
    private static Geometry squares() {
        FloatArray corners = new FloatArray();
        IntArray triangles = new IntArray();
        for (int i = 0; i < 4 * BATCH; i += 4) {
            for (int corner = 0; corner < 4; corner++) {
                corners.add(corner % 2 == 0 ? -1 : 1, corner < 2 ? -1 : 1, i / 4f);
            }
            triangles.add(i, i + 1, i + 2);
            triangles.add(i + 2, i + 1, i + 3);
        }
        return Geometry.builder()
                .positions(corners.toArray())
                .indices(triangles.toArray())
                .build();
    }

    @Override
    public void draw(Frame frame, Placement placement, Content content) {
        Painter painter = frame.painter();
        if (!placement.hasMesh() || painter.isPicking()) {
            return;
        }
        Attribute centers = placement.mesh().geometry().positions();
        // A draft has one splat of each step, and makes those larger to close the gaps in part.
        int step = frame.detail() < 1 ? 2 * Integer.highestOneBit((int) (1 / frame.detail())) : 1;
        Map<List<Object>, Entry> orders =
                frame.cached("orders", frame.scene().serial(), Orders.class, () -> new Orders(new HashMap<>())).byPath;
        Entry entry = orders.computeIfAbsent(
                List.of(placement.path(), step), unused -> new Entry(orders.size(), new SplatOrder(centers, step)));
        Matrix4f toEye = new Matrix4f(painter.view()).mul(painter.model());
        Image order = entry.order.along(new Vector3f(-toEye.m02(), -toEye.m12(), -toEye.m22()).normalize(), frame);
        Pass filled = pass.with(
                        "order",
                        frame.cached(
                                "order " + entry.number,
                                order,
                                Texture.class,
                                () -> Texture.of(order)
                                        .setSampler(Sampler.EXACT)
                                        .setFlipped(false)))
                .with("splatCount", entry.order.count())
                .with("swelling", (float) Math.sqrt(step))
                .with("batch", BATCH)
                .with("pixels", new Vector2f(frame.size().width(), frame.size().height()))
                .with(
                        "plane",
                        frame.section()
                                .map(SectionPlane::equation)
                                .orElseGet(() -> new Vector4f(0, 0, 0, 1))
                                .mulTranspose(placement.worldMatrix()))
                .with("fromEye", toEye.invertAffine());
        for (Map.Entry<String, Object> data : content.data().asMap().entrySet()) {
            filled = filled.with(data.getKey(), data.getValue());
        }
        painter.setEffect(Effect.of("splats", filled));
        painter.draw(Mesh.triangles(squares).withInstances(0, (entry.order.count() + BATCH - 1) / BATCH));
    }
}
