package org.vitrine.cli;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Subscription;
import org.vitrine.api.format.Messages;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.Viewer;
import org.vitrine.operations.Caller;
import org.vitrine.operations.Failures;

/** Standard error: warnings, failures and a batch's progress. It remembers whether anything failed. */
final class Report {
    private static final long LOG_INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(5);
    private static final String ERASE_LINE = "\r\u001b[K";

    private final PrintWriter err;
    private final boolean verbose;
    private final BooleanSupplier takesEscapes;
    private final BooleanSupplier ending;
    private @Nullable Boolean terminal;
    private boolean failed;
    private boolean progressShown;
    private long lastLogNanos = System.nanoTime();

    Report(PrintWriter err, boolean verbose, BooleanSupplier takesEscapes, BooleanSupplier ending) {
        this.takesEscapes = takesEscapes;
        this.ending = ending;
        this.err = err;
        this.verbose = verbose;
    }

    boolean isVerbose() {
        return verbose;
    }

    /** Asks only when there is something to say, since it may take a native library. */
    private boolean isTerminal() {
        if (terminal == null) {
            terminal = takesEscapes.getAsBoolean();
        }
        return terminal;
    }

    /** On a terminal, the message takes the place of the progress line or the shell's prompt. */
    synchronized void say(String message) {
        if (!isEnding()) {
            err.println((isTerminal() ? ERASE_LINE : "") + Failures.forTerminal(message));
            progressShown = false;
        }
    }

    /** Tells whether the process was told to end. Whatever fails from then on was only cut short, and is not told. */
    boolean isEnding() {
        return ending.getAsBoolean();
    }

    /** Passes on what the viewer has to say of the current caller's work. */
    Subscription follow(Viewer viewer) {
        Caller caller = Caller.current();
        return viewer.onNotice(notice -> {
            if (Caller.current() == caller) {
                tell(notice);
            }
        });
    }

    /** Mere information is for windows. */
    private void tell(Notice notice) {
        if (notice.level() == Notice.Level.WARNING) {
            warn(notice.text());
        } else if (notice.level() == Notice.Level.ERROR) {
            say(notice.text());
        }
    }

    void warn(String message) {
        say("warning: " + message);
    }

    synchronized void fail(String message) {
        failed = true;
        say(message);
    }

    synchronized void fail(String message, Throwable cause) {
        fail(message);
        if (verbose && !isEnding()) {
            cause.printStackTrace(err);
        }
    }

    /** Keeps one line up to date on a terminal; a log gets a line every few seconds. */
    synchronized void progress(int done, int total, String file) {
        if (isEnding()) {
            return;
        }
        if (isTerminal()) {
            String whole = Messages.printable(Caller.current().asTyped(file));
            String name = whole.substring(Math.max(0, whole.length() - 56));
            err.print(ERASE_LINE + "[" + (done + 1) + "/" + total + "] " + name);
            err.flush();
            progressShown = true;
        } else if (System.nanoTime() - lastLogNanos > LOG_INTERVAL_NANOS) {
            lastLogNanos = System.nanoTime();
            say(done + " of " + total + " files done");
        }
    }

    synchronized void endProgress() {
        if (progressShown) {
            err.print(ERASE_LINE);
            err.flush();
            progressShown = false;
        }
    }

    synchronized int exitStatus() {
        return failed ? 1 : 0;
    }
}
