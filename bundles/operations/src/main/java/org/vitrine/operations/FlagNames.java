package org.vitrine.operations;

import java.util.Set;

/** A service of the command line, which says what a plugin's option cannot be called. */
public interface FlagNames {
    /** Returns the long flags that stand for no option of that name, without their dashes. */
    Set<String> flagNames();
}
