package org.vitrine.shell.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import org.apache.felix.gogo.jline.Shell;
import org.jline.reader.Completer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.SyntaxError;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.vitrine.api.Subscription;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.Viewer;
import org.vitrine.operations.Terminals;

/** The shell at a terminal: line editing, history and completion. */
final class Console implements AutoCloseable {
    private final Terminal terminal;

    private Console(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Returns nothing unless a person is typing at a terminal. */
    static Optional<Console> open() throws IOException {
        if (!Terminals.isAttached()) {
            return Optional.empty();
        }
        // JLine looks for its terminal provider in the context class loader.
        Thread thread = Thread.currentThread();
        ClassLoader previous = thread.getContextClassLoader();
        thread.setContextClassLoader(Console.class.getClassLoader());
        try {
            boolean windows = File.separatorChar == '\\';
            String natives = System.getProperty("org.lwjgl.system.SharedLibraryExtractPath");
            if (windows && natives != null) {
                // The launcher has found a folder from which a library can be loaded, and will have it deleted.
                System.getProperties().putIfAbsent("jline.tmpdir", natives);
            }
            return Optional.of(new Console(TerminalBuilder.builder()
                    .system(true)
                    .provider(windows ? "jni" : "exec")
                    .dumb(windows)
                    .nativeSignals(true)
                    .build()));
        } catch (IllegalStateException noTerminal) {
            return Optional.empty();
        } finally {
            thread.setContextClassLoader(previous);
        }
    }

    /** Takes commands until the session ends. Ctrl+C cancels a command or a line, and on an empty line leaves. */
    int run(Session session, Completer completer, Path history, Viewer viewer) {
        LineReader reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new QuotingParser())
                .completer(completer)
                .variable(LineReader.HISTORY_FILE, history)
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build();
        NoConsole.detachFrom(session.gogo());
        session.gogo().put(Shell.VAR_TERMINAL, terminal);
        session.gogo().put(Shell.VAR_READER, reader);
        terminal.handle(Terminal.Signal.INT, signal -> session.interrupt());
        Subscription notices = viewer.onNotice(notice -> {
            if (notice.level() != Notice.Level.INFO) {
                // Not on the notice's thread: completion may hold the reader while it waits for the render thread.
                ForkJoinPool.commonPool().execute(() -> redraw(reader));
            }
        });
        try {
            return converse(session, reader);
        } finally {
            notices.close();
        }
    }

    /** Brings back the prompt and the half-typed line after a message was printed over them. */
    private static void redraw(LineReader reader) {
        try {
            reader.callWidget(LineReader.REDRAW_LINE);
            reader.callWidget(LineReader.REDISPLAY);
            reader.getTerminal().flush();
        } catch (IllegalStateException notPrompting) {
            // A command is running, and a new prompt will follow it.
        }
    }

    private int converse(Session session, LineReader reader) {
        while (!session.hasEnded()) {
            try {
                session.execute(reader.readLine("vitrine> "), "", 1);
            } catch (SyntaxError e) {
                terminal.writer().println("vitrine: " + e.getMessage());
            } catch (UserInterruptException e) {
                if (e.getPartialLine().isEmpty() && !session.hasEnded()) {
                    session.exit(130);
                }
            } catch (EndOfFileException e) {
                break;
            }
        }
        return session.exitStatus();
    }

    @Override
    public void close() throws IOException {
        terminal.close();
    }
}
