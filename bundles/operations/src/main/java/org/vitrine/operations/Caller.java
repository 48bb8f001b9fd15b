package org.vitrine.operations;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.FileNames;

/**
 * Whom the current thread works for: this process or, in a resident Vitrine or a listening window, another one with a
 * folder, an environment and streams of its own. A thread that is started for a caller works for it too.
 */
public final class Caller {
    private static final Caller PROCESS = new Caller("", System.getenv(), null, null, null);
    private static final InheritableThreadLocal<@Nullable Caller> CURRENT = new InheritableThreadLocal<>();

    /** What is put before relative paths. It ends in a step that changes nothing, by which it is known again. */
    private final String prefix;

    private final Map<String, String> environment;
    private final @Nullable InputStream in;
    private final @Nullable PrintStream out;
    private final @Nullable PrintStream err;
    private volatile boolean served;

    private Caller(
            String prefix,
            Map<String, String> environment,
            @Nullable InputStream in,
            @Nullable PrintStream out,
            @Nullable PrintStream err) {
        this.prefix = prefix;
        this.environment = environment;
        this.in = in;
        this.out = out;
        this.err = err;
    }

    /** Describes another process. */
    public static Caller of(
            Path folder, Map<String, String> environment, InputStream in, PrintStream out, PrintStream err) {
        return new Caller(folder.equals(Path.of("").toAbsolutePath()) ? "" : folder + "/./", environment, in, out, err);
    }

    public static Caller current() {
        Caller caller = CURRENT.get();
        return caller == null || caller.served ? PROCESS : caller;
    }

    /** Returns a task that works for the current caller on whichever thread runs it. */
    public static Runnable carried(Runnable task) {
        Caller caller = current();
        return caller == PROCESS ? task : () -> caller.workOn(task);
    }

    /** Does all that this caller wants. Threads that outlast it work for the process again. */
    public void serve(Runnable work) {
        try {
            workOn(work);
        } finally {
            served = true;
        }
    }

    private void workOn(Runnable task) {
        Caller before = CURRENT.get();
        CURRENT.set(this);
        try {
            task.run();
        } finally {
            CURRENT.set(before);
        }
    }

    public boolean isThisProcess() {
        return this == PROCESS;
    }

    public Map<String, String> environment() {
        return environment;
    }

    public InputStream in() {
        return in != null ? in : System.in;
    }

    public PrintStream out() {
        return out != null ? out : System.out;
    }

    public PrintStream err() {
        return err != null ? err : System.err;
    }

    /** Returns a location that names for this process what the typed one names for the caller. */
    public String resolve(String location) {
        boolean relative = FileNames.isPath(location) && !location.startsWith("/") && !location.contains("://");
        return relative ? prefix + location : location;
    }

    /** Returns the file that the current caller means by a path. */
    public static Path file(String path) {
        return Path.of(current().resolve(path));
    }

    /** Puts the {@linkplain #resolve resolved} locations in a message back as they were typed. */
    public String asTyped(String message) {
        return prefix.isEmpty() ? message : message.replace(prefix, "");
    }
}
