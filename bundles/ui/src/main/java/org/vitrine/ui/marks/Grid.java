package org.vitrine.ui.marks;

import org.joml.Matrix4f;
import org.joml.Quaterniond;
import org.joml.Vector2d;
import org.joml.Vector2f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.option.Options;
import org.vitrine.api.paint.Painter;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.ui.UiOptions;
import org.vitrine.ui.draw.Theme;

/** A floor of lines under the model. They lie on round numbers of the file's coordinates, a power of ten apart. */
@Component
@PluginName("grid")
public final class Grid implements Layer {
    private static final float REACH_IN_RADII = 2.6f;

    /** Loaded only when a grid is first shown. */
    private static final class Source {
        static final Mesh SQUARE = Mesh.of(
                Geometry.builder()
                        .positions(-1, 0, -1, 1, 0, -1, -1, 0, 1, 1, 0, 1)
                        .texCoords(0, 0, 1, 0, 0, 1, 1, 1)
                        .build(),
                Topology.TRIANGLE_STRIP);
        static final Pass PASS = Pass.of(Shader.load(Grid.class, "grid.frag"))
                .withState(RenderState.INHERIT
                        .withBlend(RenderState.Blend.OVER)
                        .withCull(RenderState.Cull.NONE)
                        .withDepthWrite(false));
    }

    @Override
    public Phase phase() {
        return Phase.SCENE;
    }

    @Override
    public boolean isEnabled(Options options) {
        return options.get(UiOptions.GRID);
    }

    @Override
    public void draw(Frame frame) {
        Painter painter = frame.painter();
        Matrix4f upright = new Matrix4f(frame.upright());
        Bounds box = frame.bounds().transformed(upright);
        if (painter.isPicking() || !(box.radius() > 0)) {
            return;
        }
        float reach = REACH_IN_RADII * box.radius();
        int cells = frame.options().get(UiOptions.GRID_SUBDIVISIONS);
        double cell = frame.options()
                        .get(UiOptions.GRID_UNIT)
                        .orElse(10 * Math.pow(10, Math.floor(Math.log10(box.radius() / 2.5))))
                / cells;
        Vector3f center = box.center();
        // Map coordinates leave a float no digits for the lines. So turn them by an exact rotation, in doubles,
        // and count from the nearest coarse line.
        Quaterniond turn =
                new Quaterniond().setFromUnnormalized(frame.upright()).normalize();
        Vector3d inFile =
                frame.scene().origin().rotate(turn, new Vector3d()).add(center).div(cell);
        Vector2d coarse = new Vector2d(inFile.x, inFile.z).div(cells).round().mul(cells);
        Pass pass = Source.PASS
                .with("middle", new Vector2f((float) (inFile.x - coarse.x), (float) (inFile.z - coarse.y)))
                .with("origin", new Vector2f((float) -coarse.x, (float) -coarse.y))
                .with("cells", (float) cells)
                .with("reach", (float) (reach / cell))
                .with(
                        "ink",
                        frame.options()
                                .get(UiOptions.GRID_COLOR)
                                .orElse(Theme.inkOn(frame.options().get(ViewOptions.BACKGROUND_COLOR))))
                .with(
                        "acrossInk",
                        Theme.AXES.get(frame.upright().getRow(0, new Vector3f()).maxComponent()))
                .with(
                        "alongInk",
                        Theme.AXES.get(frame.upright().getRow(2, new Vector3f()).maxComponent()));
        painter.model()
                .mul(upright.transpose3x3())
                .translate(
                        center.x,
                        (frame.options().get(UiOptions.GRID_ABSOLUTE)
                                        ? (float) -frame.scene().origin().rotate(turn, new Vector3d()).y
                                        : box.minY())
                                - 0.002f * box.radius(),
                        center.z)
                .scale(reach);
        painter.setEffect(Effect.of("grid", pass));
        painter.draw(Source.SQUARE);
    }
}
