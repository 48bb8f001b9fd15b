package org.vitrine.tools.section;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.Color;
import org.vitrine.api.effect.SectionPlane;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.tool.Lengths;
import org.vitrine.api.tool.Mark;
import org.vitrine.api.tool.Panel;
import org.vitrine.api.tool.Tool;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;

/** Moves the viewer's section plane: by a panel, and by a handle on the plane's outline. */
@Component
@PluginName("section")
public final class SectionTool implements Tool {
    private static final List<String> AXES = List.of("X", "Y", "Z");
    private static final Color OUTLINE = Color.rgb(0x6cb6ff).withAlpha(0.75f);

    @Override
    public String title() {
        return "Section";
    }

    @Override
    public String key() {
        return "C";
    }

    @Override
    public String icon() {
        return "5.5 3.5 1.5 3.5 1.5 12.5 5.5 12.5, 8.5 0.8 8.5 15.2, 11.5 3.5 12 3.5, 14.5 3.5 14.5 4, 14.5 7.7 14.5 8.3, 14.5 12 14.5 12.5, 11.5 12.5 12 12.5";
    }

    @Override
    public boolean isInUse(Options options) {
        return options.get(ViewOptions.SECTION_NORMAL).isPresent();
    }

    @Override
    public Session open(View view) {
        Cutting cutting = new Cutting(view);
        if (!isInUse(view.options())) {
            if (!view.options().isSet(ViewOptions.SECTION_CAPS.name())) {
                view.options().set(ViewOptions.SECTION_CAPS, true);
            }
            cutting.cutAlong(view.camera().forward().maxComponent());
        }
        return cutting;
    }

    private record Cutting(View view) implements Session {
        /** Takes away the half that is nearer to the camera, so that the cut is in sight. */
        void cutAlong(int axis) {
            view.options()
                    .set(
                            ViewOptions.SECTION_NORMAL,
                            Optional.of(new Vector3d()
                                    .setComponent(axis, view.camera().forward().get(axis) > 0 ? -1 : 1)));
        }

        private double position() {
            return view.options().get(ViewOptions.SECTION_POSITION);
        }

        private void moveTo(double share) {
            view.options().set(ViewOptions.SECTION_POSITION, Math.max(0, Math.min(1, share)));
        }

        @Override
        public void describe(Panel panel) {
            Optional<SectionPlane> plane = view.section();
            int axis = plane.map(SectionPlane::normal)
                    .filter(normal -> Math.abs(normal.get(normal.maxComponent())) > 0.9999f)
                    .map(Vector3fc::maxComponent)
                    .orElse(-1);
            panel.choice("Across", AXES, axis < 0 ? "" : AXES.get(axis), name -> cutAlong(AXES.indexOf(name)))
                    .slider("Position", position(), 0, 1, this::moveTo);
            plane.ifPresent(cut -> {
                if (axis >= 0) {
                    panel.fact(
                            "At " + AXES.get(axis),
                            Lengths.of(view.scene())
                                    .length(view.scene().toFile(cut.center()).get(axis)));
                }
                panel.option("Fill the cut", ViewOptions.SECTION_CAPS).button("Keep the other side", () -> {
                    view.options().set(ViewOptions.SECTION_NORMAL, Optional.of(new Vector3d().sub(cut.normal())));
                    moveTo(1 - position());
                });
            });
        }

        @Override
        public void mark(Consumer<Mark> marks) {
            view.section().filter(cut -> view.isWindow()).ifPresent(cut -> {
                Vector3f side = new Vector3f()
                        .setComponent(cut.normal().minComponent(), 1)
                        .cross(cut.normal())
                        .normalize();
                Vector3f u = cut.span(side).mul(0.53f);
                Vector3f v = cut.span(side.cross(cut.normal())).mul(0.53f);
                marks.accept(Mark.line(IntStream.of(0, 1, 2, 3, 0)
                                .mapToObj(
                                        i -> cut.center().fma(i < 2 ? 1 : -1, u).fma(i % 3 == 0 ? 1 : -1, v))
                                .toList())
                        .withColor(OUTLINE));
                // The handle sits on the upper edge, where it hides nothing of the cut.
                Vector3f edge = Math.abs(u.dot(view.up())) > Math.abs(v.dot(view.up())) ? u : v;
                double from = position();
                marks.accept(Mark.handle(
                        cut.center().fma(edge.dot(view.up()) < 0 ? -1 : 1, edge),
                        cut.span(cut.normal()),
                        share -> moveTo(from + share)));
            });
        }

        @Override
        public void dismiss() {
            view.options().reset(ViewOptions.SECTION_NORMAL.name());
        }
    }
}
