package org.vitrine.ui.marks;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.Color;
import org.vitrine.api.Size;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.effect.Stage;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.Texture;
import org.vitrine.api.paint.Painter;
import org.vitrine.api.paint.Surface;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.ui.draw.Theme;

/** Tints the selected parts, and draws a line round them that also shows through whatever hides them. */
@Component
@PluginName("highlight")
public final class Highlight implements Layer {
    private record Selected(List<Placement> placements) {}

    /** Loaded only when something is first selected. */
    private static final class Source {
        static final Pass SOLID = Pass.of(Shader.load(Highlight.class, "solid.frag"));
        static final RenderState OVER =
                RenderState.INHERIT.withBlend(RenderState.Blend.OVER).withDepthWrite(false);
        static final Stage TINT = Stage.DEFAULT.withEffect(Effect.of(
                "tint",
                SOLID.with("ink", Theme.ACCENT.withAlpha(0.14f))
                        .withState(OVER.withDepthTest(RenderState.DepthTest.LESS_OR_EQUAL)
                                .withDepthBias(-1))));
        static final Stage MASK = Stage.DEFAULT.withEffect(
                Effect.of("mask", SOLID.with("ink", Color.WHITE).withState(OVER)));
        static final Pass RIM = Pass.of(Shader.load(Highlight.class, "rim.frag"))
                .with("ink", Theme.ACCENT)
                .withState(OVER);
    }

    @Override
    public Phase phase() {
        return Phase.POST;
    }

    @Override
    public void draw(Frame frame) {
        if (frame.selection().isEmpty()) {
            // Lets go of the last selection, which holds its scene.
            frame.cached("selected", "", String.class, String::new);
            return;
        }
        List<Placement> selected = frame.cached(
                        "selected", List.of(frame.selection(), frame.placements()), Selected.class, () -> find(frame))
                .placements;
        frame.draw(selected, Source.TINT);
        // On an ordinary screen, a mask of twice the size makes the line smooth.
        int fineness = frame.pixelScale() < 2 ? 2 : 1;
        Size size = new Size(
                fineness * frame.size().width(), fineness * frame.size().height());
        Texture mask = frame.cached(
                "mask",
                size,
                Texture.class,
                () -> Texture.blank(size, PixelFormat.R8).setSampler(Sampler.SMOOTH));
        Painter painter = frame.painter();
        painter.pushSurface(Surface.of(mask));
        painter.clear(Color.TRANSPARENT);
        frame.draw(selected, Source.MASK);
        painter.popSurface();
        painter.fill(Source.RIM.with("mask", mask));
    }

    private static Selected find(Frame frame) {
        Set<NodePath> branches = new HashSet<>(frame.selection());
        return new Selected(frame.placements().stream()
                .filter(placement -> Stream.iterate(placement.path(), Objects::nonNull, NodePath::parent)
                        .anyMatch(branches::contains))
                .toList());
    }
}
