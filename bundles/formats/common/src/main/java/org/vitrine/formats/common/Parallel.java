package org.vitrine.formats.common;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Runs work on all cores, the caller's among them. The helper threads end before the call returns: a pool would
 * outlive the load and could pin the bundle that used it.
 */
public final class Parallel {
    /** One numbered piece of work. */
    @FunctionalInterface
    public interface Task {
        /** Does piece {@code index}. */
        void run(int index) throws IOException;
    }

    private Parallel() {}

    /** Returns how many threads are worth starting for {@code pieces} pieces of work; at least one. */
    public static int threadsFor(long pieces) {
        return (int) Math.max(1, Math.min(pieces, Runtime.getRuntime().availableProcessors()));
    }

    /** Runs the task for 0 to {@code count - 1} in any order. The first failure stops the rest and is rethrown. */
    public static void forEach(int count, Task task) throws IOException {
        forEach(count, count, task);
    }

    /** Does the same with no more threads than the work is worth, but at least the caller's. */
    public static void forEach(int count, int mostThreads, Task task) throws IOException {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Runnable worker = () -> {
            try {
                for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                    task.run(i);
                }
            } catch (IOException | RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<Thread> helpers = new ArrayList<>();
        for (int i = 1; i < threadsFor(Math.min(count, mostThreads)); i++) {
            Thread helper = new Thread(worker, "vitrine-parse-" + i);
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        worker.run();
        try {
            for (Thread helper : helpers) {
                helper.join();
            }
        } catch (InterruptedException e) {
            failure.compareAndSet(null, new InterruptedIOException("cancelled"));
            helpers.forEach(Thread::interrupt);
            Thread.currentThread().interrupt();
        }
        rethrow(failure.get());
    }

    private static void rethrow(@Nullable Throwable failure) throws IOException {
        if (failure instanceof IOException e) {
            throw e;
        } else if (failure instanceof RuntimeException e) {
            throw e;
        } else if (failure instanceof Error e) {
            throw e;
        }
    }
}
