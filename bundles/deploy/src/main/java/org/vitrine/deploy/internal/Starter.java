package org.vitrine.deploy.internal;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.vitrine.operations.Failures;

/** Starts each bundle on a thread of its own, so that one which never returns can be left behind. */
final class Starter {
    private static final String SECONDS_PROPERTY = "org.vitrine.start.seconds";
    private static final long USUAL_SECONDS = 10;

    private final Diagnosis diagnosis;
    private final long seconds;
    private final Set<Bundle> stuck = ConcurrentHashMap.newKeySet();

    Starter(BundleContext context, Diagnosis diagnosis) {
        this.diagnosis = diagnosis;
        String given = context.getProperty(SECONDS_PROPERTY);
        seconds = given == null ? USUAL_SECONDS : Long.parseLong(given);
    }

    /** Starts a bundle and returns why it does not work. One that takes too long is uninstalled if it ever finishes. */
    List<String> start(Bundle bundle) {
        CompletableFuture<List<String>> problems = new CompletableFuture<>();
        Thread thread = new Thread(() -> run(bundle, problems), "vitrine-start-" + bundle.getSymbolicName());
        thread.setDaemon(true);
        thread.start();
        try {
            return problems.get(seconds, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            return List.of("failed to start: " + e.getCause());
        } catch (TimeoutException e) {
            return abandon(bundle, thread, problems, "took more than " + seconds + " s to start");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return abandon(bundle, thread, problems, "was interrupted while it started");
        }
    }

    /** Tells whether a bundle's start has been given up and still runs. Stopping such a bundle would wait for ever. */
    boolean isStuck(Bundle bundle) {
        return stuck.contains(bundle);
    }

    private List<String> abandon(
            Bundle bundle, Thread thread, CompletableFuture<List<String>> problems, String reason) {
        Throwable where = new IllegalStateException(bundle.getSymbolicName() + " " + reason);
        where.setStackTrace(thread.getStackTrace());
        stuck.add(bundle);
        if (problems.complete(List.of(reason + Failures.place(where) + ", and is passed over"))) {
            Failures.trace(where);
            thread.interrupt();
        } else {
            stuck.remove(bundle);
        }
        return problems.join();
    }

    private void run(Bundle bundle, CompletableFuture<List<String>> problems) {
        boolean inTime;
        try {
            inTime = problems.complete(attempt(bundle));
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            inTime = problems.completeExceptionally(e);
        }
        if (!inTime) {
            // The interrupt was meant for the plugin, and would make the framework refuse this thread.
            Thread.interrupted();
            try {
                bundle.uninstall();
            } catch (BundleException | IllegalStateException e) {
                Failures.trace(e);
            }
            stuck.remove(bundle);
        }
    }

    private List<String> attempt(Bundle bundle) {
        try {
            bundle.start();
        } catch (BundleException e) {
            Failures.trace(e);
            List<String> unmet = diagnosis.unmetRequirements(bundle);
            return unmet.isEmpty() ? List.of("failed to start: " + Diagnosis.rootCause(e)) : unmet;
        }
        diagnosis.exercise(bundle);
        return diagnosis.failedComponents(bundle);
    }
}
