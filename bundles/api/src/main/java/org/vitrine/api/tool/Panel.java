package org.vitrine.api.tool;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.osgi.annotation.versioning.ProviderType;
import org.vitrine.api.Color;
import org.vitrine.api.option.Option;

/**
 * Takes the description of a panel, a control a call, from the top. A panel is described afresh whenever it is shown, so
 * it holds no state: each call gives the present value and what to do with a new one. Those callbacks run on the render
 * thread, never during a frame. Labels should differ, since scripts and tests find controls by them.
 */
@ProviderType
public interface Panel {
    Panel heading(String text);

    /** Adds text, which wraps. */
    Panel label(String text);

    /** Adds a name with a value at its right. */
    Panel fact(String name, String value);

    Panel toggle(String label, boolean on, Consumer<Boolean> change);

    Panel slider(String label, double value, double min, double max, DoubleConsumer change);

    Panel color(String label, Color color, Consumer<Color> change);

    Panel choice(String label, List<String> choices, String chosen, Consumer<String> change);

    /** Adds a text field, which reports its text at Enter and when it loses the keyboard. */
    Panel text(String label, String text, Consumer<String> change);

    /** Adds rows, of which the one at {@code chosen} stands out; -1 for none. */
    Panel list(String label, List<String> rows, int chosen, IntConsumer choose);

    /** Adds a button. Buttons that follow each other share a row. */
    Panel button(String label, Runnable press);

    /** Adds the control that suits an option's type, for its value in this view. */
    Panel option(String label, Option<?> option);
}
