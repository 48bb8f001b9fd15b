package org.vitrine.tools.section;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.Color;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.effect.SectionPlane;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.effect.Stage;
import org.vitrine.api.effect.Stencil;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.Material;
import org.vitrine.api.option.Options;
import org.vitrine.api.paint.Painter;
import org.vitrine.api.plugin.NeededFor;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.SolidCheck;
import org.vitrine.api.view.ViewOptions;

/**
 * Fills the section's cut through each closed part. Behind a point of the plane that is inside a part lies an odd number
 * of that part's faces, which the stencil buffer counts.
 */
@Component
@PluginName("section-caps")
@NeededFor(options = "section-caps")
public final class Caps implements Layer {
    /** Whether the meshes of a part are closed, for the parts that a plane has met so far. */
    private record Known(Map<List<Mesh>, Boolean> closed) {}

    /** Loaded only when a cut is first filled. */
    private static final class Source {
        static final Mesh SQUARE = Mesh.of(
                Geometry.builder()
                        .positions(-1, -1, 0, 1, -1, 0, -1, 1, 0, 1, 1, 0)
                        .build(),
                Topology.TRIANGLE_STRIP);
        static final RenderState BOTH_SIDES =
                RenderState.INHERIT.withCull(RenderState.Cull.NONE).withBlend(RenderState.Blend.REPLACE);
        static final Stage COUNT = Stage.DEFAULT.withEffect(Effect.of(
                "count",
                Pass.of(Shader.fragment("count", "void main() {}"))
                        .withState(BOTH_SIDES
                                .withColorMask(false, false, false, false)
                                .withDepthWrite(false)
                                .withDepthTest(RenderState.DepthTest.ALWAYS)
                                .withStencil(Stencil.of(Stencil.Test.ALWAYS, 0)
                                        .whenDrawn(Stencil.Change.INVERT, Stencil.Change.INVERT)))));
        static final Pass FILL = Pass.of(Shader.load(Caps.class, "cap.frag"))
                .withState(BOTH_SIDES.withStencil(Stencil.of(Stencil.Test.NOT_EQUAL, 0)
                        .whenDrawn(Stencil.Change.ZERO, Stencil.Change.ZERO)
                        .whenHidden(Stencil.Change.ZERO)));
    }

    @Override
    public Phase phase() {
        return Phase.SCENE;
    }

    @Override
    public boolean isEnabled(Options options) {
        return options.get(ViewOptions.SECTION_CAPS)
                && options.get(ViewOptions.SECTION_NORMAL).isPresent();
    }

    @Override
    public void draw(Frame frame) {
        if (frame.section().isEmpty() || frame.painter().isPicking()) {
            return;
        }
        SectionPlane plane = frame.section().get();
        Known known = frame.cached("closed", frame.scene().serial(), Known.class, () -> new Known(new HashMap<>()));
        Map<NodePath, List<Placement>> parts = frame.placements().stream()
                .collect(Collectors.groupingBy(
                        placement -> placement.path().part(), LinkedHashMap::new, Collectors.toList()));
        Predicate<List<Placement>> isClosed = meshes -> known.closed.computeIfAbsent(
                meshes.stream().map(Placement::mesh).toList(),
                unused -> SolidCheck.of(meshes).isClosed());
        List<Placement> loose = new ArrayList<>();
        boolean mirrored = false;
        for (List<Placement> part : parts.values()) {
            if (crosses(plane, boundsOf(part)) && isClosed.test(part)) {
                cap(frame, plane, part, mirrored);
                mirrored = !mirrored;
            } else if (crosses(plane, boundsOf(part))) {
                loose.addAll(part);
            }
        }
        // Many files give each face of a solid a name of its own.
        List<Placement> open = loose.isEmpty()
                ? loose
                : parts.values().stream()
                        .filter(isClosed.negate())
                        .flatMap(List::stream)
                        .toList();
        if (open.size() > 1 && isClosed.test(open)) {
            cap(frame, plane, open, mirrored);
        }
    }

    private static Bounds boundsOf(List<Placement> part) {
        return part.stream().map(Placement::bounds).reduce(Bounds.EMPTY, Bounds::union);
    }

    private static boolean crosses(SectionPlane plane, Bounds box) {
        float half = box.max().sub(box.min()).dot(plane.normal().absolute(new Vector3f())) / 2;
        return Math.abs(plane.equation().dot(new Vector4f(box.center(), 1))) < half;
    }

    private static void cap(Frame frame, SectionPlane plane, List<Placement> part, boolean mirrored) {
        frame.draw(
                part.stream()
                        .filter(placement -> placement.mesh().topology().corners() == 3)
                        .toList(),
                Source.COUNT);
        Bounds box = boundsOf(part);
        Material material = part.get(0).material();
        Painter painter = frame.painter();
        painter.model()
                .pushMatrix()
                .translate(box.center().fma(plane.equation().dot(new Vector4f(box.center(), 1)), plane.normal()))
                .rotate(new Quaternionf().rotationTo(new Vector3f(0, 0, 1), plane.normal()))
                .scale(box.radius());
        Color color = material == null ? Color.of(0.8f, 0.8f, 0.8f) : material.baseColor();
        painter.setEffect(Effect.of(
                "cap", Source.FILL.with("ink", color).with("slant", (mirrored ? -1 : 1) / frame.pixelScale())));
        painter.draw(Source.SQUARE);
        painter.model().popMatrix();
    }
}
