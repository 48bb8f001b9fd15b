package org.vitrine.viewer.view;

import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names a plugin that keeps the render thread for too long. It sleeps for as long as that thread does. */
final class Watchdog {
    private static final long PATIENCE_NANOS = 10_000_000_000L;
    private static final long LOOK_NANOS = 1_000_000_000L;
    private static final int LINES_SHOWN = 8;

    private final Thread watched;
    private final Function<String, Optional<String>> pluginOfClass;
    private final Consumer<String> stuck;
    private final Thread thread = new Thread(this::watch, "vitrine-watchdog");
    private volatile long patienceNanos = PATIENCE_NANOS;
    private volatile long steps;
    private volatile boolean busy;
    private volatile boolean asleep;
    private volatile long culpritStep = -1;
    private volatile String culprit = "";

    /**
     * @param pluginOfClass gives the bundle that holds a class of that name, unless it is one of the viewer's own
     * @param stuck hears of it, on the watchdog's thread, once and then at every look until it is over
     */
    Watchdog(Thread watched, Function<String, Optional<String>> pluginOfClass, Consumer<String> stuck) {
        this.watched = watched;
        this.pluginOfClass = pluginOfClass;
        this.stuck = stuck;
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    /** Notes that the watched thread starts on something or, with false, goes to sleep. Only that thread calls it. */
    @SuppressWarnings("NonAtomicVolatileUpdate")
    void step(boolean working) {
        steps++;
        busy = working;
        if (working && asleep) {
            LockSupport.unpark(thread);
        }
    }

    /** Waits less from now on, since the user wants to leave. */
    void hurry() {
        patienceNanos = 2 * LOOK_NANOS;
    }

    /** Returns the plugin that the thread is stuck in now. */
    Optional<String> culprit() {
        return culpritStep == steps ? Optional.of(culprit) : Optional.empty();
    }

    void stop() {
        thread.interrupt();
    }

    private void watch() {
        long seen = -1;
        long sinceNanos = 0;
        while (!Thread.currentThread().isInterrupted()) {
            asleep = true;
            if (!busy) {
                LockSupport.park();
                continue;
            }
            asleep = false;
            long step = steps;
            StackTraceElement[] stack = step == seen ? watched.getStackTrace() : new StackTraceElement[0];
            Optional<String> plugin = blame(stack);
            // A long step is no fault while it comes back to the viewer, as a slow driver's frame does.
            sinceNanos = plugin.isEmpty() ? System.nanoTime() : sinceNanos;
            seen = step;
            if (plugin.isPresent() && System.nanoTime() - sinceNanos >= patienceNanos) {
                report(plugin.get(), step, stack);
            }
            LockSupport.parkNanos(LOOK_NANOS);
        }
    }

    private Optional<String> blame(StackTraceElement[] stack) {
        for (StackTraceElement call : stack) {
            Optional<String> plugin = pluginOfClass.apply(call.getClassName());
            if (plugin.isPresent() || call.getClassName().startsWith("org.vitrine.viewer.")) {
                return plugin;
            }
        }
        return Optional.empty();
    }

    private void report(String plugin, long step, StackTraceElement[] stack) {
        boolean news = culpritStep != step;
        culprit = plugin;
        culpritStep = step;
        String lines =
                Stream.of(stack).limit(LINES_SHOWN).map(call -> "\nat " + call).collect(Collectors.joining());
        stuck.accept(news ? "the plugin " + plugin + " is stuck, and no view can draw until it returns" + lines : "");
        if (news) {
            // One that only waits gives up, and is then turned off as any that throws.
            watched.interrupt();
        }
    }
}
