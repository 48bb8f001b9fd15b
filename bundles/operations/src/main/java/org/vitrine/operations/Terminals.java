package org.vitrine.operations;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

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

    /** Tells whether standard output may be a pipe or a socket, whose reader is free to leave early, as head does. */
    public static boolean outputMayBePipe() {
        try {
            int kind = (int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") >> 12;
            return kind == 1 || kind == 12;
        } catch (IOException | UnsupportedOperationException unknown) {
            return true;
        }
    }
}
