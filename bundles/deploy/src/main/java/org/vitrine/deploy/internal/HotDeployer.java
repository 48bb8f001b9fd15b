package org.vitrine.deploy.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.vitrine.api.Subscription;
import org.vitrine.api.format.FormatAdvisor;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.View;
import org.vitrine.api.view.Viewer;
import org.vitrine.deploy.Deployer;
import org.vitrine.deploy.PluginStatus;
import org.vitrine.operations.Failures;
import org.vitrine.operations.reserve.Needs;
import org.vitrine.operations.reserve.Reserve;

/** Looks at the plugin files five times a second, and tells the user what became of them. */
@Component(immediate = true)
public final class HotDeployer implements Deployer {
    private static final long PERIOD_MILLIS = 200;

    /** How the viewer words the failure of code that was compiled against another version of a library. */
    private static final Pattern MISMATCH = Pattern.compile(
            "(NoSuchMethod|NoSuchField|NoClassDefFound|AbstractMethod|IllegalAccess|IncompatibleClassChange)Error");

    private final Viewer viewer;
    private final Reserve reserve;
    private final WaitingPlugins waiting;
    private final Diagnosis diagnosis;
    private final Oversights oversights;
    private final FileWatch watch = new FileWatch();
    private final Deployments deployments;
    private final Inventory inventory;
    private final Subscription faults;
    private final Thread thread = new Thread(this::keepLooking, "vitrine-deploy");
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final AtomicBoolean pluginsChanged = new AtomicBoolean();
    private volatile boolean isKeeping;

    /** Watches the folder in the framework property {@code org.vitrine.folder.plugins}, if there is one. */
    @Activate
    public HotDeployer(
            BundleContext context,
            @Reference Viewer viewer,
            @Reference ServiceComponentRuntime components,
            @Reference Reserve reserve) {
        this.reserve = reserve;
        waiting = new WaitingPlugins(reserve);
        this.viewer = viewer;
        diagnosis = new Diagnosis(context, components);
        oversights = new Oversights(context, viewer);
        deployments = new Deployments(
                context, diagnosis, bundle -> !Inventory.faults(viewer, bundle).isEmpty());
        inventory = new Inventory(context, viewer, diagnosis, deployments);
        faults = viewer.onPluginsChanged(() -> pluginsChanged.set(true));
        context.addBundleListener(new UsageSweeper(context.getBundle(Constants.SYSTEM_BUNDLE_ID)));
        context.registerService(FormatAdvisor.class, new RepositoryAdvisor(context, this::folders), null);
        String folder = context.getProperty("org.vitrine.folder.plugins");
        if (folder != null) {
            watch(Path.of(folder));
        }
    }

    @Deactivate
    void stop() throws InterruptedException {
        faults.close();
        stopped.countDown();
        // A plugin that hangs in its activation must not keep Vitrine from ending.
        thread.join(2000);
    }

    @Override
    public synchronized void watch(Path folder) {
        watch.addFolder(folder.toAbsolutePath().normalize());
        FileWatch.Changes found = watch.look();
        if (reserve.isInUse() && waiting.isEmpty() && found.gone().isEmpty() && waiting.keep(found.changed())) {
            isKeeping = !waiting.isEmpty();
            reserve.add(this::bringIn);
        } else {
            follow(found);
        }
        // Nothing is known to be copying a file that was there from the start.
        deployments.all().forEach(this::tell);
        startThread();
    }

    /** A window keeps no plugin waiting, so its render thread never waits for the lock here. */
    private void bringIn(Set<String> needs) {
        if (isKeeping) {
            synchronized (this) {
                List<Path> files = waiting.take(needs);
                deployments.apply(files, List.of());
                files.forEach(file -> tell(deployments.of(file)));
                isKeeping = !waiting.isEmpty();
            }
        }
    }

    @Override
    public synchronized List<Path> folders() {
        return watch.folders();
    }

    @Override
    public synchronized PluginStatus deploy(Path jar) throws IOException {
        Path file = jar.toAbsolutePath().normalize();
        if (!Files.isRegularFile(file)) {
            throw new IOException(jar + (Files.exists(file) ? " is not a jar file" : " does not exist"));
        }
        reserve.demand(Needs.EVERYTHING);
        watch.addFile(file);
        startThread();
        deployments.apply(List.of(file), List.of());
        Deployment deployment = deployments.of(file);
        deployment.told = deployment.problems;
        if (!deployment.problems.isEmpty()) {
            throw new IOException(deployment.explanation());
        }
        tell(deployment);
        return inventory.status(Objects.requireNonNull(deployment.installed).bundle());
    }

    @Override
    public synchronized void undeploy(String name) {
        List<Path> files = new ArrayList<>();
        for (Deployment deployment : deployments.all()) {
            if (deployment.fileName().equals(name)
                    || (deployment.waiting != null
                            && deployment.waiting.symbolicName().equals(name))
                    || (deployment.installed != null && Inventory.answersTo(deployment.installed.bundle(), name))) {
                files.add(deployment.file);
            }
        }
        List<Bundle> byHand = inventory.installedByHand(name);
        if (files.isEmpty() && byHand.isEmpty()) {
            throw new IllegalArgumentException("no deployed plugin is named '" + name + "'; 'plugins' lists them");
        }
        byHand.forEach(Deployments::uninstall);
        files.forEach(watch::removeFile);
        deployments.apply(List.of(), files);
    }

    @Override
    public synchronized List<PluginStatus> plugins() {
        return inventory.list();
    }

    private void startThread() {
        if (thread.getState() == Thread.State.NEW) {
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void keepLooking() {
        try {
            while (!stopped.await(PERIOD_MILLIS, TimeUnit.MILLISECONDS)) {
                tick();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void tick() {
        try {
            for (Path file : follow(watch.look())) {
                if (deployments.of(file).problems.isEmpty()) {
                    viewer.post(Notice.info("Plugin " + deployments.of(file).fileName() + " is deployed"));
                    ShaderTrial.start(viewer, deployments.of(file).fileName());
                }
            }
            if (pluginsChanged.getAndSet(false)) {
                for (Deployment deployment : deployments.all()) {
                    rollBackIfFaulty(deployment);
                }
            }
            for (Deployment deployment : deployments.all()) {
                if (System.nanoTime() - deployment.quietUntilNanos >= 0) {
                    tell(deployment);
                }
            }
        } catch (RuntimeException e) {
            if (stopped.getCount() > 0) {
                viewer.post(Notice.warning("plugins could not be updated: " + Failures.explain(e)));
            }
        }
    }

    /** Follows changes of files, and returns those that were read. */
    private List<Path> follow(FileWatch.Changes changes) {
        List<Path> changed = new ArrayList<>(changes.changed());
        for (Deployment deployment : deployments.all()) {
            if (deployment.unreadable && !changed.contains(deployment.file) && PluginJar.canRead(deployment.file)) {
                changed.add(deployment.file);
            }
        }
        waiting.forget(changed);
        waiting.forget(changes.gone());
        if (!changed.isEmpty()) {
            reserve.demand(Needs.EVERYTHING);
        }
        deployments.apply(changed, changes.gone());
        return changed;
    }

    private void rollBackIfFaulty(Deployment deployment) {
        List<String> found =
                deployment.installed == null ? List.of() : Inventory.faults(viewer, deployment.installed.bundle());
        if (found.isEmpty()) {
            return;
        }
        Deployment library = deployment.upgradedLibrary;
        if (library != null && MISMATCH.matcher(found.get(0)).find()) {
            deployment.upgradedLibrary = null;
            deployments.rollBack(library, deployment.fileName() + " broke: " + found.get(0));
        } else if (deployments.rollBack(deployment, found.get(0))) {
            // The viewer has told of the fault itself.
            deployment.told = deployment.problems;
            viewer.post(Notice.warning("plugin " + deployment.fileName() + " is back at its previous version"));
        }
    }

    private void tell(Deployment deployment) {
        if (!deployment.problems.isEmpty() && !deployment.problems.equals(deployment.told)) {
            viewer.post(Notice.warning(deployment.explanation()));
        }
        deployment.told = deployment.problems;
        if (deployment.problems.isEmpty() && deployment.installed != null) {
            tellOversights(deployment, deployment.installed.bundle());
        }
    }

    private void tellOversights(Deployment deployment, Bundle bundle) {
        List<String> fresh = new ArrayList<>();
        if (deployment.oversights == null) {
            deployment.oversights = new ArrayList<>(oversights.of(bundle));
            fresh.addAll(deployment.oversights);
            fresh.addAll(diagnosis.awaitedServices(bundle));
        }
        Optional<View> view = deployment.keysChecked
                ? Optional.empty()
                : viewer.views().stream().findFirst();
        if (view.isPresent()) {
            deployment.keysChecked = true;
            List<String> taken = oversights.takenKeys(bundle, view.get());
            deployment.oversights.addAll(taken);
            fresh.addAll(taken);
        }
        if (!fresh.isEmpty()) {
            viewer.post(Notice.warning(deployment.explain(fresh)));
        }
    }
}
