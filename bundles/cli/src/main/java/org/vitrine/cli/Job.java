package org.vitrine.cli;

import java.util.List;
import java.util.Optional;
import org.vitrine.operations.SavedView;

/**
 * What a command line asks for, with its files found and its settings read.
 *
 * @param savedView the view whose camera and hidden parts to use, if any
 */
record Job(Arguments arguments, List<Input> inputs, Settings settings, Optional<SavedView> savedView, Report report) {}
