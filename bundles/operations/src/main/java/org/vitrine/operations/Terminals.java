package org.vitrine.operations;

import java.io.Console;

/** Tells a person at a terminal from a pipe. */
public final class Terminals {
    private Terminals() {}

    /** Tells whether standard input and output are both a terminal. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is asked wherever it exists.
    public static boolean isAttached() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
