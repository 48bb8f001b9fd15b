package org.vitrine.loader;

import java.io.IOException;
import java.util.Optional;

/** Where a file lies, and so where the files that it names are looked for. */
interface Place {
    /**
     * Opens the file that a reference most likely means, or returns nothing if there is none.
     *
     * @throws IOException if there is such a file but it may not or cannot be read
     */
    Optional<Source> find(SideName reference, Load load) throws IOException;
}
