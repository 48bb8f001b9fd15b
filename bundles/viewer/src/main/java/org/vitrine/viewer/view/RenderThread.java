package org.vitrine.viewer.view;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vitrine.operations.Caller;

/** The one thread that calls OpenGL and may change scenes on screen. It sleeps until there is work. */
final class RenderThread {
    /** Does what is due, and returns the nanoseconds until it is due again, or {@code Long.MAX_VALUE}. */
    interface Ticker {
        long tick();
    }

    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final Thread thread = new Thread(this::loop, "vitrine-render");
    private final Watchdog watchdog;
    private final Ticker ticker;
    private final Runnable afterTask;
    private final Consumer<Throwable> failures;
    private boolean started;
    private volatile boolean stopped;
    private boolean drawing;

    RenderThread(Ticker ticker, Runnable afterTask, Consumer<Throwable> failures, Function<Thread, Watchdog> watching) {
        watchdog = watching.apply(thread);
        this.ticker = ticker;
        this.afterTask = afterTask;
        this.failures = failures;
        thread.setContextClassLoader(RenderThread.class.getClassLoader());
    }

    Thread thread() {
        return thread;
    }

    Watchdog watchdog() {
        return watchdog;
    }

    boolean isCurrent() {
        return Thread.currentThread().equals(thread);
    }

    /** Queues a task, and tells whether it will run. */
    synchronized boolean post(Runnable task) {
        if (stopped) {
            return false;
        }
        tasks.add(Caller.carried(task));
        if (!started) {
            started = true;
            thread.start();
            watchdog.start();
        }
        wake();
        return true;
    }

    void wake() {
        LockSupport.unpark(thread);
    }

    /** Runs a task and waits for its result; on the render thread it runs at once. */
    <T extends @Nullable Object> T call(Supplier<T> task) {
        if (isCurrent()) {
            return task.get();
        }
        CompletableFuture<T> result = new CompletableFuture<>();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        boolean queued = post(() -> {
            try {
                T value;
                try {
                    value = task.get();
                } finally {
                    afterTask.run();
                }
                result.complete(value);
            } catch (Throwable e) {
                failure.set(e);
                result.cancel(false);
            }
        });
        if (!queued) {
            throw new IllegalStateException("Vitrine is closed");
        }
        try {
            return await(result);
        } catch (CancellationException e) {
            if (failure.get() instanceof Error error) {
                throw error;
            }
            throw failure.get() instanceof RuntimeException thrown ? thrown : new IllegalStateException(failure.get());
        }
    }

    /** Waits through interruptions, but not for a plugin that is stuck and does not answer one. */
    private <T extends @Nullable Object> T await(CompletableFuture<T> result) {
        boolean interrupted = false;
        try {
            for (int stuckFor = 0; !result.isDone(); ) {
                try {
                    result.get(500, TimeUnit.MILLISECONDS);
                } catch (InterruptedException e) {
                    interrupted = true;
                } catch (TimeoutException | ExecutionException e) {
                    Optional<String> culprit = watchdog.culprit();
                    stuckFor = culprit.isPresent() ? stuckFor + 1 : 0;
                    if (stuckFor > 1) {
                        throw new Stuck(culprit.orElseThrow());
                    }
                }
            }
            return result.join();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** The thread will not get to a task. */
    static final class Stuck extends IllegalStateException {
        private static final long serialVersionUID = 1;

        Stuck(String plugin) {
            super("the view is stuck in the plugin " + plugin);
        }
    }

    void run(Runnable task) {
        call(() -> {
            task.run();
            return task;
        });
    }

    /** Runs the drawing of a frame, which cannot be nested. */
    <T> T draw(Supplier<T> frame) {
        if (drawing) {
            throw new IllegalStateException("a frame cannot be rendered from inside another");
        }
        drawing = true;
        try {
            return frame.get();
        } finally {
            drawing = false;
        }
    }

    /** Runs a task on this thread now, or right after the frame if one is being drawn. */
    void betweenFrames(Runnable task) {
        if (drawing) {
            tasks.add(task);
        } else {
            task.run();
        }
    }

    /** Runs what is queued, and ends the thread. */
    void stop() {
        synchronized (this) {
            stopped = true;
        }
        wake();
        try {
            watchdog.hurry();
            while (!isCurrent() && thread.isAlive() && watchdog.culprit().isEmpty()) {
                thread.join(200);
            }
            watchdog.stop();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void loop() {
        while (!stopped || !tasks.isEmpty()) {
            long nanos = 0;
            try {
                runQueued();
                watchdog.step(true);
                nanos = ticker.tick();
                afterTask.run();
            } catch (Throwable e) {
                failures.accept(e);
            }
            // A callback may have set the flag, which would keep this thread from ever sleeping.
            boolean interrupted = Thread.interrupted();
            if (nanos > 0 && tasks.isEmpty() && !stopped && !interrupted) {
                watchdog.step(false);
                LockSupport.parkNanos(nanos);
            }
        }
    }

    /** Takes only what is there now, so that a stream of tasks cannot starve the frames. */
    private void runQueued() {
        for (int count = tasks.size(); count > 0; count--) {
            watchdog.step(true);
            tasks.remove().run();
        }
    }
}
