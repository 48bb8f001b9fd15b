package org.vitrine.deploy.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.vitrine.deploy.internal.Deployment.Installed;

/**
 * Installs, upgrades and removes the bundles of plugin files. An upgrade is started beside the version that it replaces,
 * which leaves only when the new one has proved to work. Not for concurrent use.
 */
final class Deployments {
    private static final long COPY_GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(700);
    private static final String KEPT = "; the previous version stays";

    private final BundleContext context;
    private final Diagnosis diagnosis;
    private final Predicate<Bundle> isFaulty;
    private final Map<Path, Deployment> byFile = new TreeMap<>();
    private long installs;

    /** @param isFaulty tells whether the viewer has seen a bundle's plugin fail */
    Deployments(BundleContext context, Diagnosis diagnosis, Predicate<Bundle> isFaulty) {
        this.context = context;
        this.diagnosis = diagnosis;
        this.isFaulty = isFaulty;
    }

    Collection<Deployment> all() {
        return byFile.values();
    }

    Deployment of(Path file) {
        return byFile.computeIfAbsent(file, Deployment::new);
    }

    Optional<Deployment> of(Bundle bundle) {
        return all().stream()
                .filter(each ->
                        each.installed != null && each.installed.bundle().equals(bundle))
                .findFirst();
    }

    /** Follows files that have changed or gone. Of several versions that arrive together, the highest stays. */
    void apply(List<Path> changed, List<Path> gone) {
        if (changed.isEmpty() && gone.isEmpty()) {
            return;
        }
        List<PluginJar> jars = new ArrayList<>();
        for (Path file : changed) {
            Deployment deployment = of(file);
            deployment.waiting = null;
            deployment.unreadable = false;
            deployment.quietUntilNanos = System.nanoTime();
            try {
                jars.add(new PluginJar(file));
                deployment.told = List.of();
            } catch (IOException e) {
                deployment.problems = List.of(e.getMessage() + (isRunning(deployment) ? KEPT : ""));
                deployment.unreadable = e instanceof PluginJar.UnreadableException;
                deployment.quietUntilNanos += COPY_GRACE_NANOS;
            }
        }
        jars.sort(Comparator.comparing(PluginJar::version));
        jars.forEach(jar -> install(of(jar.file()), jar));
        for (Path file : gone) {
            Deployment deployment = byFile.remove(file);
            if (deployment != null) {
                uninstall(deployment);
            }
        }
        settle();
    }

    /** Puts back the version before one that has failed in use. */
    void rollBack(Deployment deployment, PluginJar previous, String fault) {
        install(deployment, previous);
        deployment.fallback = null;
        deployment.problems = List.of("is back at its previous version; in the new one, " + fault);
        refresh();
    }

    private void install(Deployment deployment, PluginJar jar) {
        List<Deployment> replaced = all().stream()
                .filter(other -> other.installed != null
                        && (other == deployment
                                || other.installed.jar().symbolicName().equals(jar.symbolicName())))
                .toList();
        Deployment working =
                replaced.stream().filter(this::isWorking).findFirst().orElse(null);
        deployment.waiting = null;
        Bundle bundle;
        try {
            // The location stays a URL of the file, for Felix's own "update".
            bundle = context.installBundle(jar.file().toUri() + "#" + ++installs, jar.open());
        } catch (BundleException e) {
            deployment.problems =
                    List.of("is not a valid bundle: " + Diagnosis.rootCause(e) + (working != null ? KEPT : ""));
            return;
        }
        List<String> problems = start(bundle);
        if (!problems.isEmpty() && working != null) {
            deployment.waiting = bundle.getState() == Bundle.INSTALLED ? jar : null;
            deployment.problems = List.of(String.join("; it ", problems) + KEPT);
            uninstall(bundle);
            return;
        }
        PluginJar fallback = working == deployment && deployment.installed != null ? deployment.installed.jar() : null;
        for (Deployment old : replaced) {
            if (old != deployment && old.installed != null) {
                old.waiting = old.installed.jar();
                old.problems = List.of("is replaced by " + deployment.fileName());
            }
            uninstall(old);
        }
        deployment.installed = new Installed(bundle, jar);
        deployment.fallback = fallback;
        deployment.problems = problems;
    }

    /** Starts a bundle and returns why it does not work. */
    private List<String> start(Bundle bundle) {
        try {
            bundle.start();
        } catch (BundleException e) {
            List<String> unmet = diagnosis.unmetRequirements(bundle);
            return unmet.isEmpty() ? List.of("failed to start: " + Diagnosis.rootCause(e)) : unmet;
        }
        diagnosis.exercise(bundle);
        return diagnosis.failedComponents(bundle);
    }

    /** Tries again whatever was held back by another file. */
    private void settle() {
        refresh();
        for (Deployment deployment : all()) {
            PluginJar waiting = deployment.waiting;
            Installed installed = deployment.installed;
            if (waiting != null && !hasRival(deployment, waiting)) {
                install(deployment, waiting);
            } else if (installed != null && installed.bundle().getState() == Bundle.INSTALLED) {
                deployment.problems = start(installed.bundle());
            }
        }
    }

    private boolean hasRival(Deployment deployment, PluginJar jar) {
        return all().stream()
                .anyMatch(other -> other != deployment
                        && other.installed != null
                        && other.installed.jar().symbolicName().equals(jar.symbolicName()));
    }

    private static boolean isRunning(Deployment deployment) {
        return deployment.installed != null && deployment.installed.bundle().getState() == Bundle.ACTIVE;
    }

    private boolean isWorking(Deployment deployment) {
        Installed installed = deployment.installed;
        return installed != null
                && isRunning(deployment)
                && !isFaulty.test(installed.bundle())
                && diagnosis.failedComponents(installed.bundle()).isEmpty();
    }

    private static void uninstall(Deployment deployment) {
        if (deployment.installed != null) {
            uninstall(deployment.installed.bundle());
        }
        deployment.installed = null;
        deployment.fallback = null;
    }

    static void uninstall(Bundle bundle) {
        try {
            if (bundle.getState() != Bundle.UNINSTALLED) {
                bundle.uninstall();
            }
        } catch (BundleException e) {
            throw new IllegalStateException(
                    "cannot remove " + bundle.getSymbolicName() + ": " + Diagnosis.rootCause(e), e);
        }
    }

    /** Rewires the bundles that import from one that has left. Felix frees any other at once. */
    private void refresh() {
        FrameworkWiring wiring = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
        Collection<Bundle> pending = wiring.getRemovalPendingBundles();
        if (pending.isEmpty()) {
            return;
        }
        CountDownLatch done = new CountDownLatch(1);
        wiring.refreshBundles(pending, event -> done.countDown());
        try {
            // A bundle that will not stop must not hold up every other plugin.
            done.await(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
