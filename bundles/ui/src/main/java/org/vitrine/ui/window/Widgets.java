package org.vitrine.ui.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.input.Modifier;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Canvas;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Icon;
import org.vitrine.ui.draw.Theme;

/**
 * Controls that are drawn afresh in every frame. Each leaves an area behind, and events go to the areas of the frame
 * that the user saw. Nothing runs during a frame, and moving the pointer asks for one only when it enters another area.
 */
final class Widgets {
    /** A part of the picture that takes the pointer. */
    private static final class Area {
        final Box box;

        @Nullable
        Runnable click;

        @Nullable
        Consumer<Vector2fc> drag;

        @Nullable
        DoubleConsumer wheel;

        Area(Box box) {
            this.box = box;
        }
    }

    final Typing typing = new Typing();

    private final Canvas canvas = new Canvas();
    private final List<Area> areas = new ArrayList<>();
    private final Vector2f pointer = new Vector2f();
    private final Runnable redraw;
    private @Nullable Area pressed;
    private @Nullable Box hovered;
    private @Nullable Runnable tip;
    private boolean inside;
    private boolean sceneHasPress;
    private boolean tookLastPress;
    private boolean extending;

    Widgets(Runnable redraw) {
        this.redraw = redraw;
    }

    Canvas canvas() {
        return canvas;
    }

    void paint(Frame frame, Runnable drawing) {
        areas.clear();
        canvas.paint(frame, () -> {
            tip = null;
            drawing.run();
            if (tip != null) {
                tip.run();
            }
        });
        hover();
    }

    boolean hasPointer() {
        return inside || pressed != null;
    }

    /** Tells whether the pointer is on a control within a box. */
    boolean isWithin(Box box) {
        return hovered != null && box.contains(pointer);
    }

    /** Tells whether Ctrl or Shift was held at the last click. */
    boolean isExtending() {
        return extending;
    }

    /** Takes the events that fall on a control. */
    boolean handle(InputEvent event) {
        if (typing.handle(event)) {
            redraw.run();
            return true;
        }
        if (event instanceof InputEvent.Scroll scroll) {
            pointer.set(scroll.x(), scroll.y()).div(canvas.scale());
            Area area = under(each -> each.wheel != null);
            if (area != null && area.wheel != null) {
                area.wheel.accept(scroll.steps());
                redraw.run();
            }
            return area != null;
        }
        return event instanceof InputEvent.Pointer moved && pointer(moved);
    }

    private boolean pointer(InputEvent.Pointer event) {
        pointer.set(event.x(), event.y()).div(canvas.scale());
        if (inside == (event.kind() == InputEvent.Pointer.Kind.LEAVE)) {
            inside = !inside;
            redraw.run();
        }
        switch (event.kind()) {
            case PRESS -> {
                typing.end();
                redraw.run();
                pressed = under(area -> true);
                tookLastPress = pressed != null;
                sceneHasPress = !tookLastPress;
                drag(event);
            }
            case MOVE -> drag(event);
            case RELEASE -> release(event);
            default -> {}
        }
        hover();
        return switch (event.kind()) {
            case MOVE -> hovered != null;
            case LEAVE -> false;
            default -> tookLastPress;
        };
    }

    private void drag(InputEvent.Pointer event) {
        if (pressed != null && pressed.drag != null && event.button() == InputEvent.Button.LEFT) {
            pressed.drag.accept(pointer);
            redraw.run();
        }
    }

    private void release(InputEvent.Pointer event) {
        Area area = pressed;
        pressed = null;
        sceneHasPress = false;
        if (area != null
                && area.click != null
                && area.box.contains(pointer)
                && event.button() == InputEvent.Button.LEFT) {
            extending = event.modifiers().contains(Modifier.CTRL)
                    || event.modifiers().contains(Modifier.SHIFT);
            area.click.run();
            redraw.run();
        }
    }

    private void hover() {
        Area area = pressed != null ? pressed : inside && !sceneHasPress ? under(each -> true) : null;
        Box now = area == null ? null : area.box;
        if (!Objects.equals(now, hovered)) {
            hovered = now;
            redraw.run();
        }
    }

    private @Nullable Area under(Predicate<Area> suits) {
        for (int i = areas.size() - 1; i >= 0; i--) {
            if (areas.get(i).box.contains(pointer) && suits.test(areas.get(i))) {
                return areas.get(i);
            }
        }
        return null;
    }

    private Area add(Box box) {
        Area area = new Area(box);
        areas.add(area);
        return area;
    }

    /** Makes a box clickable, and tells whether the pointer is on it. */
    boolean onClick(Box box, Runnable click) {
        add(box).click = click;
        return box.equals(hovered);
    }

    /** Reports the pointer from a press in a box until its release, and tells whether the pointer is on the box. */
    boolean onDrag(Box box, Consumer<Vector2fc> drag) {
        add(box).drag = drag;
        return box.equals(hovered);
    }

    void onWheel(Box box, DoubleConsumer wheel) {
        add(box).wheel = wheel;
    }

    /** Draws a panel, which keeps the pointer from the scene behind it. */
    void panel(Box box) {
        canvas.panel(box);
        onWheel(box, steps -> {});
    }

    /** Draws a panel in the middle of a dimmed picture. A click beside it runs {@code dismiss}. */
    Box dialog(float width, float height, Runnable dismiss) {
        Box whole = canvas.bounds();
        canvas.fill(whole, 0, Color.BLACK.withAlpha(0.4f));
        onWheel(whole, steps -> {});
        onClick(whole, dismiss);
        Box room = whole.inset(Theme.MARGIN, Theme.MARGIN);
        Box box = Box.around(
                room.centerX(), room.centerY(), Math.min(width, room.width()), Math.min(height, room.height()));
        canvas.fill(box, 10, Theme.PANEL);
        panel(box);
        return box;
    }

    /** Draws the background of something to click, and returns the colour for its content. */
    Color plate(Box box, boolean chosen, Runnable click) {
        boolean over = onClick(box, click);
        if (chosen || over) {
            canvas.fill(box, 6, chosen ? Theme.CHOSEN : Theme.HOVER);
        }
        return chosen ? Theme.ACCENT : over ? Theme.TEXT : Theme.MUTED;
    }

    void iconButton(Box box, Icon icon, boolean chosen, String hint, Runnable click) {
        icon.draw(canvas, box, plate(box, chosen, click));
        hint(box, hint);
    }

    static float buttonWidth(String label) {
        return Font.BODY.width(label) + 22;
    }

    void button(Box box, String label, boolean primary, Runnable click) {
        boolean over = onClick(box, click);
        canvas.fill(
                box, 6, primary ? Theme.ACCENT.scaled(over ? 1.12f : 1) : Theme.HOVER.withAlpha(over ? 0.16f : 0.08f));
        canvas.centered(box, label, Font.BODY, primary ? Theme.PANEL : Theme.TEXT);
    }

    /** Draws a slider whose value runs from 0 to 1. */
    void slider(Box box, double value, DoubleConsumer change) {
        Box track = box.inset(8, (box.height() - 4) / 2);
        boolean over = onDrag(
                box, at -> change.accept(Math.max(0, Math.min(1, (at.x() - track.x()) / Math.max(1, track.width())))));
        Vector2f knob = new Vector2f(meter(track, value), track.centerY());
        canvas.disc(knob, over ? 7 : 6, Theme.TEXT);
    }

    /** Draws a row with a label and a switch, which a click anywhere on it flips. */
    void toggle(Box row, String label, boolean on, Runnable flip) {
        plate(row, false, flip);
        canvas.text(row.inset(6, 0, 40, 0), label, Font.BODY, Theme.MUTED);
        Box track = Box.around(row.right() - 19, row.centerY(), 26, 14);
        canvas.fill(track, 7, on ? Theme.ACCENT : Theme.EDGE.withAlpha(0.16f));
        canvas.disc(
                new Vector2f(on ? track.right() - 7 : track.x() + 7, track.centerY()),
                5,
                on ? Theme.PANEL : Theme.MUTED);
    }

    /** Draws a row of a list. */
    void item(Box row, String text, boolean chosen, Runnable choose) {
        plate(row, chosen, choose);
        canvas.text(row.inset(26, 0, 4, 0), text, Font.BODY, chosen ? Theme.ACCENT : Theme.TEXT);
        if (chosen) {
            Icon.CHECK.draw(canvas, row.column(0, 24), Theme.ACCENT);
        }
    }

    /** Fills a share of a track, and returns where that ends. */
    float meter(Box track, double share) {
        Box filled = track.column(0, track.width() * (float) Math.max(0, Math.min(1, share)));
        canvas.fill(track, 2, Theme.EDGE.withAlpha(0.16f));
        canvas.fill(filled, 2, Theme.ACCENT);
        return filled.right();
    }

    /** Shows a text near a control while the pointer is on it. */
    void hint(Box box, String text) {
        if (box.equals(hovered) && !text.isEmpty()) {
            float width = Font.SMALL.width(text) + 16;
            // Above a row of a list, it would hide the row before.
            Box label = canvas.inSight(
                    box.width() > 4 * box.height()
                            ? new Box(box.right() + 22, box.centerY() - 11, width, 22)
                            : Box.around(box.centerX(), box.y() - 20, width, 22));
            tip = () -> {
                canvas.fill(label, 5, Theme.TEXT);
                canvas.outline(label, 5, Theme.MUTED);
                canvas.centered(label.inset(8, 0), text, Font.SMALL, Theme.PANEL);
            };
        }
    }
}
