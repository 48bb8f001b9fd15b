package org.vitrine.cli;

import java.util.List;
import java.util.Optional;
import org.vitrine.operations.Models;
import org.vitrine.operations.SavedView;

/**
 * What a command line asks for, with its files found and its settings read.
 *
 * @param savedView the view whose camera and hidden parts to use, if any
 */
record Job(Arguments arguments, List<Input> inputs, Settings settings, Optional<SavedView> savedView, Report report) {
    /** Returns what is shown together, starting with one input: all of them, or that one alone. */
    List<String> together(int index) {
        return isCombined()
                ? inputs.stream().map(Input::location).toList()
                : List.of(inputs.get(index).location());
    }

    boolean isCombined() {
        return inputs.size() > 1
                && (Models.areCombined(settings.of(inputs.get(0).location()))
                        || (arguments.locations().isEmpty() && !arguments.has(Flag.LIST) && savedView.isPresent()));
    }
}
