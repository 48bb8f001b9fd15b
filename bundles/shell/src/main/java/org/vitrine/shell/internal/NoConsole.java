package org.vitrine.shell.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jline.reader.LineReaderBuilder;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.jspecify.annotations.Nullable;

/** Stands in for the terminal that Gogo's {@code ls}, {@code clear} and {@code history} expect even in a script. */
final class NoConsole {
    /** Gogo calls a function that is stored under this prefix whenever the variable is read. */
    private static final String COMPUTED = "#";

    private @Nullable Terminal terminal;

    private NoConsole() {}

    /** JLine is not loaded unless a command asks. */
    static void attachTo(CommandSession session) {
        NoConsole none = new NoConsole();
        session.put(COMPUTED + Shell.VAR_TERMINAL, (Function) (unused, arguments) -> none.terminal());
        session.put(COMPUTED + Shell.VAR_READER, (Function) (unused, arguments) ->
                LineReaderBuilder.builder().terminal(none.terminal()).build());
    }

    static void detachFrom(CommandSession session) {
        session.put(COMPUTED + Shell.VAR_TERMINAL, null);
        session.put(COMPUTED + Shell.VAR_READER, null);
    }

    private synchronized Terminal terminal() throws IOException {
        if (terminal == null) {
            terminal = new DumbTerminal(InputStream.nullInputStream(), OutputStream.nullOutputStream());
            // So narrow that a listing has one name a line.
            terminal.setSize(new Size(1, 1));
        }
        return terminal;
    }
}
