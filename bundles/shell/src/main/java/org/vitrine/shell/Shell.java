package org.vitrine.shell;

import org.osgi.annotation.versioning.ProviderType;
import org.vitrine.api.view.View;

/**
 * Runs Gogo commands against a view, on the process's standard streams. One session runs at a time. A failed command is
 * explained on standard error.
 */
@ProviderType
public interface Shell {
    /**
     * Takes commands from standard input until it ends, {@code exit} is given or the view closes. A terminal gets
     * editing, history and completion. Any other input is a script, and stops at its first failure.
     *
     * @return the exit status: 0, 1 after a failure, or what was given to {@code exit}
     */
    int interact(View view, boolean stackTraces);

    /**
     * Runs a script up to its first failure.
     *
     * @param name what messages call the script
     * @return the exit status: 0, 1 after a failure, or what was given to {@code exit}
     */
    int run(View view, String name, String script, boolean stackTraces);
}
