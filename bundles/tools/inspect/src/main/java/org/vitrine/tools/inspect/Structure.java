package org.vitrine.tools.inspect;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.Color;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.NeededFor;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.tool.Mark;

/** Draws the skeletons, and the normals of the selection or else of all. */
@Component
@PluginName("structure")
@NeededFor(options = {"armature", "normal-glyphs"})
public final class Structure implements Layer, OptionProvider {
    static final Option<Boolean> SKELETON = Option.flag("armature", false, "Draw the skeletons of skinned models.");
    static final Option<Boolean> NORMALS = Option.flag("normal-glyphs", false, "Draw the normals as short lines.");

    private static final int MOST_NORMALS = 20_000;
    private static final Color BONE = Color.rgb(0x7ee0a0);

    @Override
    public List<Option<?>> options() {
        return List.of(SKELETON, NORMALS);
    }

    @Override
    public Phase phase() {
        return Phase.SCENE;
    }

    @Override
    public boolean isEnabled(Options options) {
        return options.get(SKELETON) || options.get(NORMALS);
    }

    @Override
    public void draw(Frame frame) {
        if (frame.options().get(SKELETON)) {
            Set<Node> joints = frame.placements().stream()
                    .map(placement -> placement.node().skin())
                    .filter(Objects::nonNull)
                    .flatMap(skin -> skin.joints().stream())
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            for (Node joint : joints) {
                frame.add(Mark.dot(place(joint)).withColor(BONE));
                joint.children().stream()
                        .filter(joints::contains)
                        .forEach(child -> frame.add(
                                Mark.line(List.of(place(joint), place(child))).withColor(BONE)));
            }
        }
        if (frame.options().get(NORMALS) && !frame.painter().isPicking()) {
            frame.painter().setColor(Color.of(1, 0.8f, 0));
            frame.painter()
                    .draw(frame.cached(
                            "normals",
                            List.of(frame.placements(), frame.selection()),
                            Mesh.class,
                            () -> normals(frame)));
        }
    }

    private static Vector3f place(Node joint) {
        return joint.worldMatrix(new Matrix4f()).getTranslation(new Vector3f());
    }

    /** Where a mesh has no normals, or a skin has bent them, those of its faces stand in. */
    private static Mesh normals(Frame frame) {
        List<Placement> shown = frame.placements().stream()
                .filter(placement -> placement.mesh().geometry().isReadable()
                        && (frame.selection().isEmpty()
                                || frame.selection().stream().anyMatch(placement.path()::startsWith)))
                .toList();
        int step = (int) (1
                + shown.stream()
                                .mapToLong(placement -> placement.mesh().primitiveCount())
                                .sum()
                        / MOST_NORMALS);
        FloatArray ends = new FloatArray();
        for (Placement placement : shown) {
            Mesh mesh = placement.mesh();
            Attribute given = placement.isDeformed() ? null : mesh.geometry().attribute(Geometry.NORMAL);
            Matrix3f turn = placement.worldMatrix().normal(new Matrix3f());
            for (int primitive = 0;
                    primitive < mesh.primitiveCount()
                            && (given != null || mesh.topology().corners() == 3);
                    primitive += step) {
                Vector3f from = placement.position(mesh.vertex(primitive, 0), new Vector3f());
                Vector3f normal;
                if (given == null) {
                    Vector3f b = placement
                            .position(mesh.vertex(primitive, 1), new Vector3f())
                            .sub(from);
                    Vector3f c = placement
                            .position(mesh.vertex(primitive, 2), new Vector3f())
                            .sub(from);
                    from.fma(1 / 3f, b).fma(1 / 3f, c);
                    normal = b.cross(c).mul(Math.signum(placement.worldMatrix().determinant3x3()));
                } else {
                    normal =
                            given.get(mesh.vertex(primitive, 0), new Vector3f()).mul(turn);
                }
                ends.add(from.x, from.y, from.z);
                from.add(normal.normalize(0.05f * frame.bounds().radius()));
                ends.add(from.x, from.y, from.z);
            }
        }
        return Mesh.of(Geometry.builder().positions(ends.toArray()).build(), Topology.LINES);
    }
}
