package org.vitrine.tools.check;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.Color;
import org.vitrine.api.Subscription;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.format.Units;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.option.Options;
import org.vitrine.api.paint.Painter;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.SolidCheck;
import org.vitrine.api.tool.Lengths;
import org.vitrine.api.tool.Panel;
import org.vitrine.api.tool.Tool;
import org.vitrine.api.view.View;

/** Checks the selection or the whole model, and shows each defect where it is. */
@Component
@PluginName("solid")
public final class CheckTool implements Tool {
    private record Look(SolidCheck.Defect defect, String title, Color color) {}

    private static final List<Look> LOOKS = List.of(
            new Look(SolidCheck.Defect.FLIPPED_FACE, "Flipped faces (blue)", Color.rgb(0x3d8bff)),
            new Look(SolidCheck.Defect.DEGENERATE_FACE, "Degenerate faces (pink)", Color.rgb(0xff5ce1)),
            new Look(SolidCheck.Defect.NON_MANIFOLD_EDGE, "Non-manifold edges (amber)", Color.rgb(0xffb020)),
            new Look(SolidCheck.Defect.OPEN_EDGE, "Open edges (red)", Color.rgb(0xff2020)));

    @Override
    public String title() {
        return "Will it print?";
    }

    @Override
    public boolean isInUse(Options options) {
        return options.get(CheckReport.CHECK);
    }

    @Override
    public Session open(View view) {
        return new Checking(view);
    }

    private record Result(SolidCheck check, List<Mesh> defects) {
        static Result of(List<Placement> placements) {
            SolidCheck check = SolidCheck.of(placements);
            return new Result(
                    check,
                    LOOKS.stream()
                            .map(look -> {
                                Mesh mesh = check.mesh(look.defect);
                                // A face with no area would not show.
                                return look.defect == SolidCheck.Defect.DEGENERATE_FACE
                                        ? Mesh.of(mesh.geometry(), Topology.POINTS)
                                                .withWidth(7)
                                        : mesh.withWidth(3);
                            })
                            .toList());
        }
    }

    private static final class Checking implements Session {
        private final View view;
        private final Subscription painting;
        private List<Placement> checked = List.of();
        private CompletableFuture<Result> result = CompletableFuture.completedFuture(Result.of(List.of()));

        Checking(View view) {
            this.view = view;
            painting = view.onPaint(this::paint);
        }

        /** Starts again when something else is to be checked, one check at a time. A headless view waits for it. */
        private Optional<Result> result() {
            List<Placement> wanted = view.selectedPlacements();
            if (result.isDone() && !wanted.equals(checked)) {
                checked = wanted;
                result = CompletableFuture.supplyAsync(() -> Result.of(wanted));
                if (view.isWindow()) {
                    var unused = result.thenRun(view::requestFrame);
                }
            }
            return result.isDone() || !view.isWindow() ? Optional.of(result.join()) : Optional.empty();
        }

        @Override
        public void describe(Panel panel) {
            Lengths lengths = Lengths.of(view.scene());
            result().map(Result::check)
                    .ifPresentOrElse(
                            check -> {
                                panel.fact(
                                        view.selection().isEmpty() ? "The model is" : "The selection is",
                                        check.isClosed() ? "closed" : "not closed");
                                check.volume().ifPresent(volume -> panel.fact("Volume", lengths.volume(volume)));
                                panel.fact("Shells", Integer.toString(check.shells()));
                                for (int i = LOOKS.size() - 1; i >= 0; i--) {
                                    panel.fact(LOOKS.get(i).title, Integer.toString(check.count(LOOKS.get(i).defect)));
                                }
                            },
                            () -> panel.label("Checking…"));
            if (view.scene().metersPerUnit().isEmpty() || view.options().isSet("unit")) {
                panel.choice("Unit", Units.names(), view.options().asMap().getOrDefault("unit", ""), unit -> {
                    view.options().set("unit", unit);
                    view.scene().setMetersPerUnit(Units.meters(unit));
                });
            }
        }

        /** Edges show through the model, so that none is missed. */
        private void paint(Painter painter) {
            result().filter(found -> !painter.isPicking()).ifPresent(found -> {
                for (int i = 0; i < LOOKS.size(); i++) {
                    painter.setState(RenderState.INHERIT
                            .withDepthBias(-1)
                            .withDepthTest(
                                    i == 0 ? RenderState.DepthTest.LESS_OR_EQUAL : RenderState.DepthTest.ALWAYS));
                    painter.setColor(LOOKS.get(i).color);
                    if (found.defects.get(i).count() > 0) {
                        painter.draw(found.defects.get(i));
                    }
                }
            });
        }

        @Override
        public void dismiss() {
            view.options().reset(CheckReport.CHECK.name());
        }

        @Override
        public void close() {
            painting.close();
        }
    }
}
