package org.vitrine.tools.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.Subscription;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.pick.Pick;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.tool.Lengths;
import org.vitrine.api.tool.Mark;
import org.vitrine.api.tool.Panel;
import org.vitrine.api.tool.Tool;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewListener;

/** One use of the measuring tool: the clicks so far, and the list of what has been measured. */
final class Measuring implements Tool.Session, ViewListener {
    private final View view;
    private final Subscription listening;
    private final List<Vector3dc> clicked = new ArrayList<>();
    private Vector3fc firstNormal = new Vector3f();
    private Measurement.Kind kind = Measurement.Kind.DISTANCE;
    private List<String> measuredOn;
    private String note = "Note";
    private int chosen = -1;

    Measuring(View view) {
        this.view = view;
        measuredOn = view.locations();
        listening = view.addListener(this);
    }

    /** Measurements from the command line are for the first model, and survive its reloading. */
    @Override
    public void sceneChanged(Scene scene) {
        clicked.clear();
        if (!measuredOn.isEmpty() && !view.locations().contains(measuredOn.get(0))) {
            dismiss();
        }
        measuredOn = view.locations();
    }

    @Override
    public void describe(Panel panel) {
        panel.choice(
                "Measure",
                Stream.of(Measurement.Kind.values()).map(each -> each.title).toList(),
                kind.title,
                title -> {
                    kind = Measurement.Kind.named(title);
                    clicked.clear();
                });
        if (kind == Measurement.Kind.NOTE) {
            panel.text("Text", note, text -> note = text);
        }
        panel.label(
                switch (kind) {
                    case DISTANCE, POINT, NOTE ->
                        clicked.isEmpty() ? "Click a point on the model." : "Click the second point.";
                    case GAP -> clicked.isEmpty() ? "Click a face." : "Click the face opposite.";
                    case ANGLE -> "Click an arm, the corner, then the other arm.";
                    case DIAMETER -> "Click a hole's wall or rim.";
                });
        Lengths lengths = Lengths.of(view.scene());
        List<Measurement> all = measurements();
        int shown = chosen >= 0 && chosen < all.size() ? chosen : all.size() - 1;
        if (shown >= 0) {
            panel.list(
                    "Measured",
                    all.stream().map(each -> each.reading(lengths)).toList(),
                    shown,
                    index -> chosen = index);
            if (all.get(shown).kind() == Measurement.Kind.DISTANCE) {
                IntStream.range(0, 3)
                        .forEach(axis -> panel.fact(
                                "Along " + "XYZ".charAt(axis),
                                lengths.length(Math.abs(all.get(shown).leg(1).get(axis)))));
            }
            panel.button(
                            "Remove",
                            () -> Measurement.store(
                                    IntStream.range(0, all.size())
                                            .filter(i -> i != shown)
                                            .mapToObj(all::get)
                                            .toList(),
                                    view.options()))
                    .button("Remove all", this::dismiss);
        }
    }

    private List<Measurement> measurements() {
        try {
            return Measurement.all(view.options());
        } catch (IllegalArgumentException mistyped) {
            // The frame tells the user.
            return List.of();
        }
    }

    @Override
    public boolean handle(InputEvent event) {
        if (!(event instanceof InputEvent.Pointer click
                && click.button() == InputEvent.Button.LEFT
                && (click.kind() == InputEvent.Pointer.Kind.CLICK
                        || click.kind() == InputEvent.Pointer.Kind.DOUBLE_CLICK))) {
            return false;
        }
        Snap snap = new Snap(view, click.x(), click.y());
        if (click.kind() == InputEvent.Pointer.Kind.CLICK || clicked.isEmpty()) {
            snap.surface().ifPresent(surface -> take(surface, snap));
        }
        view.requestOverlay();
        return true;
    }

    private void take(Pick surface, Snap snap) {
        Scene scene = view.scene();
        switch (kind) {
            case DIAMETER ->
                Snap.placementOf(view, surface)
                        .flatMap(placement -> RoundFeature.at(placement, surface))
                        .ifPresentOrElse(
                                circle -> Stream.of(new Vector3d(), circle.first(), circle.second())
                                        .forEach(radius -> clicked.add(new Vector3d(radius)
                                                .add(circle.center())
                                                .add(scene.origin()))),
                                () -> view.post(Notice.info("There is no round hole or shaft there")));
            case GAP -> takeFace(surface);
            default -> clicked.add(scene.toFile(snap.point().orElse(surface.point())));
        }
        if (clicked.size() == kind.points) {
            Measurement.store(
                    Stream.concat(
                                    measurements().stream(),
                                    Stream.of(new Measurement(
                                            kind, List.copyOf(clicked), kind == Measurement.Kind.NOTE ? note : "")))
                            .toList(),
                    view.options());
            clicked.clear();
            chosen = -1;
        }
    }

    private void takeFace(Pick surface) {
        Vector3d point = view.scene().toFile(surface.point());
        if (clicked.isEmpty()) {
            firstNormal = surface.normal();
            clicked.add(point);
        } else if (Math.abs(firstNormal.dot(surface.normal())) < 0.9998f) {
            view.post(Notice.info("Those faces are not parallel: they meet at "
                    + Lengths.digits(180 - Math.toDegrees(firstNormal.angle(surface.normal())), 4) + "°"));
            clicked.clear();
        } else {
            Vector3d normal = new Vector3d(firstNormal);
            clicked.add(
                    new Vector3d(clicked.get(0)).fma(point.sub(clicked.get(0)).dot(normal), normal));
        }
    }

    @Override
    public void mark(Consumer<Mark> marks) {
        clicked.forEach(point -> marks.accept(Mark.dot(view.scene().toWorld(point))));
    }

    @Override
    public void dismiss() {
        Measurement.store(List.of(), view.options());
    }

    @Override
    public void close() {
        listening.close();
    }
}
