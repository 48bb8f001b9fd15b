package org.vitrine.shell.internal;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Descriptor;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Result;
import org.jspecify.annotations.Nullable;
import org.vitrine.operations.Failures;
import org.vitrine.operations.Terminals;

/**
 * A Gogo session that prints each result and knows when a command has failed. It keeps neither results nor exceptions,
 * which would pin the classes of a plugin that has left.
 */
public final class Session implements AutoCloseable {
    static final String SCOPE = "vitrine";

    private final CommandSession gogo;
    private final PrintStream out;
    private final PrintStream err;
    private final boolean stackTraces;
    private volatile int lastError;
    private volatile @Nullable Integer exitStatus;

    Session(CommandProcessor processor, PrintStream out, PrintStream err, boolean stackTraces) {
        this.out = out;
        this.err = err;
        this.stackTraces = stackTraces;
        // Standard input carries the commands, so no command may read it.
        gogo = processor.createSession(InputStream.nullInputStream(), out, err);
        gogo.put("SCOPE", SCOPE + ":gogo:felix:*");
        gogo.put(org.apache.felix.gogo.jline.Shell.VAR_PROCESSOR, processor);
        if (!Terminals.isAttached()) {
            // Gogo takes every stream for a terminal.
            gogo.put("GREP_OPTS", "--color=never");
            gogo.put("LS_OPTS", "--color=never");
        }
        NoConsole.attachTo(gogo);
        gogo.setJobListener((job, previous, current) -> {
            Result result = job.result();
            if (job.parent() != null || result == null) {
                return;
            }
            if (previous == Job.Status.Foreground) {
                lastError = result.error();
            } else if (result.exception() != null) {
                complain(job.command() + ": ", result.exception(), "");
            }
        });
    }

    @Descriptor("Leave the shell")
    public void exit() {
        exit(0);
    }

    @Descriptor("Leave the shell with an exit status")
    public void exit(@Argument("STATUS") int status) {
        exitStatus = status;
    }

    CommandSession gogo() {
        return gogo;
    }

    boolean hasEnded() {
        return exitStatus != null;
    }

    int exitStatus() {
        return Objects.requireNonNullElse(exitStatus, 0);
    }

    /** Interrupts the command that is running, which cancels a load. */
    void interrupt() {
        Job job = gogo.foregroundJob();
        if (job != null) {
            job.interrupt();
        }
    }

    /** Runs a script as its lines arrive, so that another program can converse with it, and returns the exit status. */
    int run(String name, Iterator<String> script) {
        StringBuilder pending = new StringBuilder();
        int firstLine = 1;
        int lineCount = 0;
        while (!hasEnded() && script.hasNext()) {
            String line = script.next();
            lineCount++;
            pending.append(line).append('\n');
            if (!line.endsWith("\\") && Step.isComplete(Backslashes.forGogo(pending.toString()))) {
                if (!execute(pending.toString(), name, firstLine)) {
                    return 1;
                }
                pending.setLength(0);
                firstLine = lineCount + 1;
            }
        }
        return hasEnded() || execute(pending.toString(), name, firstLine) ? exitStatus() : 1;
    }

    /**
     * Runs commands up to the first that fails, and tells whether all succeeded.
     *
     * @param name the script's name for messages, or empty for what was just typed
     */
    boolean execute(String text, String name, int firstLine) {
        int line = 0;
        String failing = text;
        try {
            for (Step command : Step.of(Backslashes.forGogo(text))) {
                line = command.line() - 1;
                failing = command.text();
                execute(command);
                if (hasEnded()) {
                    break;
                }
            }
            return true;
        } catch (Exception e) {
            line = e instanceof SyntaxError syntax ? syntax.line() - 1 : line;
            String place = name.isEmpty() ? "" : name + ":" + (firstLine + Math.max(0, line)) + ": ";
            complain(place, e, Backslashes.hint(failing));
            return false;
        }
    }

    private void complain(String place, Exception failure, String hint) {
        err.println(Failures.forTerminal(place + explain(failure) + hint));
        if (stackTraces) {
            failure.printStackTrace(err);
        }
    }

    private void execute(Step command) throws Exception {
        lastError = 0;
        Object result = gogo.execute(command.text());
        // Gogo's own commands fail by a status, and an early stage of a pipeline by this variable.
        if (gogo.put("pipe-exception", null) instanceof Exception pipe && pipe.getSuppressed().length > 0) {
            throw new ExecutionException(pipe.getSuppressed()[0]);
        }
        if (lastError != 0) {
            throw new IllegalStateException(command.text() + " failed");
        }
        if (result != null && !command.isAssignment()) {
            String text = gogo.format(result, Converter.INSPECT).toString().stripTrailing();
            if (!text.isEmpty()) {
                out.println(text);
            }
        }
    }

    private static String explain(Exception failure) {
        if (failure instanceof CommandNotFoundException unknown) {
            return "unknown command '" + unknown.getCommand() + "'; 'help' lists them";
        }
        return Failures.explain(failure);
    }

    @Override
    public void close() {
        gogo.close();
    }
}
