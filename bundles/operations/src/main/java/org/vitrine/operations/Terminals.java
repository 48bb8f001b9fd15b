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

    /** Tells whether standard error is a terminal. Only Linux says so; elsewhere the other streams must stand for it. */
    public static boolean showsErrors() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return isAttached();
        }
    }
}
