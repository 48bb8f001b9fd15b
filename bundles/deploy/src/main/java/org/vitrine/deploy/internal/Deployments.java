package org.vitrine.deploy.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    private static final int MOST_FALLBACKS = 8;

    private final BundleContext context;
    private final PluginFiles files;
    private final Starter starter;
    private final Diagnosis diagnosis;
    private final Predicate<Bundle> isFaulty;
    private final Map<Path, Deployment> byFile = new TreeMap<>();
    private long installs;

    /** @param isFaulty tells whether the viewer has seen a bundle's plugin fail */
    Deployments(BundleContext context, Diagnosis diagnosis, Predicate<Bundle> isFaulty) {
        this.context = context;
        this.diagnosis = diagnosis;
        this.isFaulty = isFaulty;
        files = new PluginFiles(context);
        starter = new Starter(context, diagnosis);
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

    boolean isStuck(Bundle bundle) {
        return starter.isStuck(bundle);
    }

    /** Follows files that have changed or gone. Of several versions that arrive together, the highest stays. */
    void apply(List<Path> changed, List<Path> gone) {
        if (changed.isEmpty() && gone.isEmpty()) {
            return;
        }
        List<Path> ready =
                changed.stream().filter(file -> !PluginFiles.isJava(file)).toList();
        take(ready);
        // Java files come last, since they may be compiled against the jars.
        take(all().stream()
                .filter(each -> each.uncompiled && !ready.isEmpty() && !changed.contains(each.file))
                .map(each -> each.file)
                .toList());
        take(changed.stream().filter(PluginFiles::isJava).toList());
        for (Path file : gone) {
            Deployment deployment = byFile.remove(file);
            if (deployment != null) {
                uninstall(deployment);
            }
        }
        settle();
    }

    /** Puts back the version before one that has failed in use, and tells whether there was one. */
    boolean rollBack(Deployment deployment, String fault) {
        PluginJar previous = deployment.fallbacks.poll();
        if (previous == null) {
            return false;
        }
        restore(deployment, previous);
        deployment.problems = List.of("is back at its previous version; in the new one, " + fault);
        settle();
        return true;
    }

    private void take(List<Path> changed) {
        List<PluginJar> jars = new ArrayList<>();
        for (Path file : changed) {
            Deployment deployment = of(file);
            deployment.waiting = null;
            deployment.wouldBreak = Map.of();
            deployment.unreadable = false;
            deployment.uncompiled = false;
            deployment.quietUntilNanos = System.nanoTime();
            try {
                jars.add(files.read(file));
                deployment.told = List.of();
            } catch (IOException e) {
                deployment.problems = List.of(e.getMessage() + (isRunning(deployment) ? KEPT : ""));
                deployment.unreadable = e instanceof PluginJar.UnreadableException;
                deployment.uncompiled = PluginFiles.isJava(file);
                deployment.quietUntilNanos += COPY_GRACE_NANOS;
            }
        }
        jars.sort(Comparator.comparing(PluginJar::version));
        jars.forEach(jar -> upgrade(of(jar.file()), jar));
    }

    /** Installs a version, and takes it out again if a plugin that worked with the one before does not work with it. */
    private void upgrade(Deployment library, PluginJar jar) {
        Map<Deployment, PluginJar> before = new LinkedHashMap<>();
        Map<Deployment, PluginJar> dependants = new LinkedHashMap<>();
        for (Deployment old : replacedBy(library, jar)) {
            before.put(old, Objects.requireNonNull(old.installed).jar());
            dependants.putAll(dependantsOf(old));
        }
        dependants.keySet().removeAll(before.keySet());
        library.wouldBreak = Map.of();
        install(library, jar);
        if (dependants.isEmpty() || !runs(library, jar)) {
            return;
        }
        refresh();
        List<String> breaks = new ArrayList<>();
        for (Deployment dependant : dependants.keySet()) {
            retry(dependant);
            if (!isWorking(dependant)) {
                breaks.add(
                        "would break " + dependant.fileName() + ", which " + String.join("; it ", dependant.problems));
            }
        }
        if (breaks.isEmpty()) {
            dependants.keySet().forEach(dependant -> dependant.upgradedLibrary = library);
            return;
        }
        library.fallbacks.removeAll(before.values());
        before.forEach(this::restore);
        refresh();
        dependants.forEach(this::restore);
        library.waiting = jar;
        library.wouldBreak = dependants;
        library.problems = List.of(String.join("; it ", breaks) + KEPT);
    }

    /** Returns the working plugins that import from a bundle, directly or not. */
    private Map<Deployment, PluginJar> dependantsOf(Deployment library) {
        Map<Deployment, PluginJar> dependants = new LinkedHashMap<>();
        for (Bundle bundle : wiring().getDependencyClosure(
                        List.of(Objects.requireNonNull(library.installed).bundle()))) {
            of(bundle)
                    .filter(this::isWorking)
                    .ifPresent(each -> dependants.put(
                            each, Objects.requireNonNull(each.installed).jar()));
        }
        return dependants;
    }

    /** Starts a plugin whose imports have changed, or a version of it that has waited for them. */
    private void retry(Deployment deployment) {
        if (deployment.waiting != null
                && deployment.wouldBreak.isEmpty()
                && !hasRival(deployment, deployment.waiting)) {
            install(deployment, deployment.waiting);
        } else if (deployment.installed != null) {
            deployment.problems = starter.start(deployment.installed.bundle());
        }
    }

    /** Installs an earlier version, without keeping the present one as a fallback. */
    private void restore(Deployment deployment, PluginJar jar) {
        List<PluginJar> earlier =
                deployment.fallbacks.stream().filter(each -> each != jar).toList();

        install(deployment, jar);
        deployment.fallbacks.clear();
        deployment.fallbacks.addAll(earlier);
    }

    private List<Deployment> replacedBy(Deployment deployment, PluginJar jar) {
        return all().stream()
                .filter(other -> other.installed != null
                        && (other == deployment
                                || other.installed.jar().symbolicName().equals(jar.symbolicName())))
                .toList();
    }

    private void install(Deployment deployment, PluginJar jar) {
        List<Deployment> replaced = replacedBy(deployment, jar);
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
        List<String> problems = starter.start(bundle);
        boolean abandoned = starter.isStuck(bundle) || bundle.getState() == Bundle.UNINSTALLED;
        if (abandoned || (!problems.isEmpty() && working != null)) {
            deployment.waiting = !abandoned && bundle.getState() == Bundle.INSTALLED ? jar : null;
            deployment.problems = List.of(String.join("; it ", problems) + (working != null ? KEPT : ""));
            if (!abandoned) {
                uninstall(bundle);
            }
            return;
        }
        if (working == deployment && deployment.installed != null) {
            deployment.fallbacks.push(deployment.installed.jar());
        }
        List<PluginJar> fallbacks =
                deployment.fallbacks.stream().limit(MOST_FALLBACKS).toList();
        for (Deployment old : replaced) {
            if (old != deployment && old.installed != null) {
                old.waiting = old.installed.jar();
                old.problems = List.of("is replaced by " + deployment.fileName());
            }
            uninstall(old);
        }
        deployment.installed = new Installed(bundle, jar);
        deployment.fallbacks.addAll(fallbacks);
        deployment.problems = problems;
    }

    /** Tries again whatever was held back by another file. */
    private void settle() {
        refresh();
        for (Deployment deployment : all()) {
            PluginJar waiting = deployment.waiting;
            Installed installed = deployment.installed;
            if (waiting != null && !hasRival(deployment, waiting) && !stillWouldBreak(deployment)) {
                upgrade(deployment, waiting);
            } else if (installed != null && installed.bundle().getState() == Bundle.INSTALLED) {
                deployment.problems = starter.start(installed.bundle());
            }
        }
    }

    private static boolean stillWouldBreak(Deployment library) {
        return !library.wouldBreak.isEmpty()
                && library.wouldBreak.entrySet().stream()
                        .allMatch(each -> runs(each.getKey(), each.getValue()) && each.getKey().waiting == null);
    }

    private static boolean runs(Deployment deployment, PluginJar jar) {
        return deployment.installed != null && deployment.installed.jar() == jar;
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

    private void uninstall(Deployment deployment) {
        if (deployment.installed != null && !starter.isStuck(deployment.installed.bundle())) {
            uninstall(deployment.installed.bundle());
        }
        deployment.installed = null;
        deployment.fallbacks.clear();
        deployment.upgradedLibrary = null;
        deployment.oversights = null;
        deployment.keysChecked = false;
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
        FrameworkWiring wiring = wiring();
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

    private FrameworkWiring wiring() {
        return context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
    }
}
