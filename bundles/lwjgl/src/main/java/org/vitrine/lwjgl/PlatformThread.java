package org.vitrine.lwjgl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The one thread of the JVM that talks to the window system. It lives here, outside any bundle that can be updated,
 * because every viewer in the JVM shares it, and because macOS insists on the process's first thread.
 */
public final class PlatformThread {
    /** The window system's event loop. Every method but {@link #wake} runs on the platform thread. */
    public interface Pump {
        /** Starts the window system, for the first of all leases. */
        void start();

        /** Handles events, waiting for one if there are none. */
        void await();

        /** Makes {@link #await} return. */
        void wake();

        /** Stops the window system, after the last of all leases. */
        void stop();
    }

    private static final Object LOCK = new Object();
    private static final Deque<Runnable> TASKS = new ArrayDeque<>();
    private static final List<Pump> PUMPS = new ArrayList<>();
    private static @Nullable Thread thread;
    private static boolean serving;

    private PlatformThread() {}

    /**
     * Runs a program on a new thread, and lends the calling thread to the window system until the program ends. A {@code
     * main} method that opens windows on macOS must do this; elsewhere it is optional.
     */
    public static void serve(Runnable program) {
        FutureTask<Boolean> result = new FutureTask<>(program, true) {
            @Override
            protected void done() {
                submit(() -> serving = false);
            }
        };
        synchronized (LOCK) {
            if (thread != null) {
                throw new IllegalStateException("the window system already has a thread");
            }
            thread = Thread.currentThread();
            serving = true;
        }
        new Thread(result, "vitrine-main").start();
        loop();
        resultOf(result);
    }

    /** Keeps the window system running until {@link #release}. What the pump's start throws is thrown here. */
    public static void acquire(Pump pump) {
        run(() -> {
            if (PUMPS.isEmpty()) {
                pump.start();
            }
            synchronized (LOCK) {
                PUMPS.add(pump);
            }
        });
    }

    /** Ends a lease. After the last one, the window system stops and so does a thread that was started for it. */
    public static void release(Pump pump) {
        run(() -> {
            boolean last;
            synchronized (LOCK) {
                last = PUMPS.remove(pump) && PUMPS.isEmpty();
            }
            if (last) {
                pump.stop();
            }
        });
    }

    /** Runs a task on the platform thread and waits for it. What it throws is thrown here. */
    public static void run(Runnable task) {
        FutureTask<Boolean> result = new FutureTask<>(task, true);
        submit(result);
        resultOf(result);
    }

    /** Runs a task on the platform thread, later. It must not throw. */
    public static void submit(Runnable task) {
        synchronized (LOCK) {
            TASKS.add(task);
            if (thread == null) {
                thread = new Thread(PlatformThread::loop, "vitrine-platform");
                thread.setContextClassLoader(PlatformThread.class.getClassLoader());
                thread.start();
            } else if (PUMPS.isEmpty()) {
                LockSupport.unpark(thread);
            } else {
                PUMPS.get(0).wake();
            }
        }
    }

    private static void loop() {
        while (true) {
            Runnable step;
            synchronized (LOCK) {
                if (!TASKS.isEmpty()) {
                    step = TASKS.remove();
                } else if (!PUMPS.isEmpty()) {
                    step = PUMPS.get(0)::await;
                } else if (serving) {
                    step = LockSupport::park;
                } else {
                    thread = null;
                    return;
                }
            }
            step.run();
        }
    }

    private static void resultOf(FutureTask<Boolean> task) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    task.get();
                    return;
                } catch (InterruptedException e) {
                    interrupted = true;
                } catch (ExecutionException e) {
                    if (e.getCause() instanceof Error error) {
                        throw error;
                    }
                    throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
