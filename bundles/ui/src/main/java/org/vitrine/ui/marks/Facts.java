package org.vitrine.ui.marks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;
import org.vitrine.api.tool.Lengths;
import org.vitrine.operations.Failures;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Canvas;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Theme;

/** The panel of counts and measures at the top right. They are those of {@code --info}, for what is shown. */
public final class Facts {
    private static final float ROW = 21;

    private record Fact(String name, String value) {}

    private record Counting(CompletableFuture<List<Fact>> facts) {}

    private Facts() {}

    /** Draws at the top right of a space, and returns the panel's box. */
    public static Box draw(Canvas canvas, Frame frame, Box room) {
        // Hiding a part counts again; the moves of an animation do not.
        long shown = frame.scene().serial();
        for (Placement placement : frame.placements()) {
            shown = 31 * shown + placement.node().serial();
        }
        CompletableFuture<List<Fact>> counted = frame.cached("facts", shown, Counting.class, () -> count(frame)).facts;
        List<Fact> facts = frame.isOnScreen() ? counted.getNow(List.of(new Fact("Counting…", ""))) : counted.join();

        float width = Theme.COLUMN;
        for (Fact fact : facts) {
            width = Math.max(width, Font.BODY.width(fact.name + fact.value) + 3 * Theme.PADDING);
        }
        int rows = (int) Math.min(facts.size(), (room.height() - 16) / ROW);
        Box panel = room.end(Math.min(width, room.width())).row(0, rows * ROW + 16);
        canvas.panel(panel);
        for (int i = 0; i < rows; i++) {
            Box row = panel.inset(Theme.PADDING, 8).row(i * ROW, ROW);
            Fact fact = facts.get(i);
            canvas.text(row, fact.name, Font.BODY, Theme.MUTED);
            canvas.flushRight(row.inset(Font.BODY.width(fact.name) + 6, 0, 0, 0), fact.value, Font.BODY, Theme.TEXT);
        }
        return panel;
    }

    /** Counting reads every vertex, so it takes a copy of the tree to another thread. */
    private static Counting count(Frame frame) {
        Scene scene = frame.scene();
        Scene copy = new Scene(scene.root().deepCopy());
        String format = scene.format();
        int clips = scene.clips().size();
        Lengths units = Lengths.of(scene);
        Runnable redraw = frame.redraw();
        CompletableFuture<List<Fact>> facts = CompletableFuture.supplyAsync(
                        () -> describe(SceneFacts.of(copy), format, clips, units))
                .exceptionally(failure -> List.of(new Fact("Cannot count", Failures.explain(failure))));
        var unused = facts.thenRun(redraw);
        return new Counting(facts);
    }

    private static List<Fact> describe(SceneFacts counted, String format, int clips, Lengths units) {
        List<Fact> facts = new ArrayList<>();
        if (!format.isEmpty()) {
            facts.add(new Fact("Format", format));
        }
        BiConsumer<String, Number> count = (name, number) -> {
            if (number.longValue() > 0) {
                facts.add(new Fact(name, String.format(Locale.ROOT, "%,d", number.longValue())));
            }
        };
        count.accept("Triangles", counted.triangles());
        count.accept("Lines", counted.lines());
        count.accept("Points", counted.points());
        count.accept("Vertices", counted.vertices());
        count.accept("Nodes", counted.nodes());
        count.accept("Materials", counted.materials());
        count.accept("Textures", counted.textures());
        count.accept("Animations", clips);
        facts.add(new Fact("Size", units.size(counted.max().sub(counted.min()))));
        if (counted.area() > 0) {
            facts.add(new Fact("Area", units.area(counted.area())));
        }
        return facts;
    }
}
