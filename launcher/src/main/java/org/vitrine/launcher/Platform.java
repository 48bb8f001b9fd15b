package org.vitrine.launcher;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.wiring.FrameworkWiring;
import org.vitrine.lwjgl.host.UserFolders;

/** One Felix framework with Vitrine's bundles, in a storage folder of its own. */
final class Platform implements AutoCloseable {
    private static final long STOP_TIMEOUT_MILLIS = 10_000;
    private static final long STUCK_STOP_TIMEOUT_MILLIS = 1_000;
    private static final int VIEWER_LEVEL = 2;

    private static final String GOGO = "org.apache.felix.gogo";

    /** It holds bnd, and is installed by the bundle that first needs it. */
    private static final String WORKSHOP = "org.vitrine.workshop";

    private final Scratch scratch;
    private final List<File> runSet = new ArrayList<>();

    private final Set<String> waiting;
    private final Framework framework;
    private boolean closed;

    /**
     * Starts the framework, with no bundle yet.
     *
     * @param lazily whether bundles wait until they are needed; a program that is given the framework expects them all
     * @param properties framework properties beyond the usual ones
     */
    Platform(boolean lazily, Map<String, String> properties) throws IOException, BundleException {
        UserFolders folders = UserFolders.ofThisUser();
        HostBundles.prepareNatives(folders);
        Map<String, String> configuration = new HashMap<>(folders.properties());
        configuration.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, HostBundles.exports());
        // An upgrade is tried beside the version that it replaces, whose name and version it may share.
        configuration.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
        configuration.put(Constants.FRAMEWORK_BEGINNING_STARTLEVEL, Integer.toString(VIEWER_LEVEL));
        // URL handlers belong to the whole JVM, which may be someone else's program.
        configuration.put("felix.service.urlhandlers", "false");
        configuration.put("felix.cache.locking", "false");
        configuration.put("felix.resolver.parallelism", "1");
        // Failures are explained by the bundles that notice them.
        configuration.put("felix.log.level", "0");
        configuration.put("ds.log.enabled", "false");
        configuration.putAll(properties);

        scratch = Scratch.create(folders);
        configuration.put(
                Constants.FRAMEWORK_STORAGE, scratch.path().resolve("felix").toString());
        try {
            File folder = RunSet.folder(scratch);
            List<File> jars = RunSet.jars(folder);
            waiting = lazily ? RunSet.waiting(folder) : Set.of();
            List<String> imported = RunSet.imported(folder);
            if (lazily) {
                configuration.put("org.vitrine.reserve", RunSet.index(folder).toString());
            }
            for (File jar : jars) {
                if (jar.getName().startsWith(WORKSHOP + "-")) {
                    configuration.put(WORKSHOP, location(jar));
                } else if (!waiting.contains(jar.getName()) || imported.contains(jar.getName())) {
                    runSet.add(jar);
                }
            }
            RunSet.home().ifPresent(home -> configuration.put("org.vitrine.folder.home", home.toString()));
            framework = new FrameworkFactory().newFramework(configuration);
            framework.start();
        } catch (IOException | BundleException | RuntimeException e) {
            scratch.delete();
            throw e;
        }
    }

    /** Installs and starts the bundles that do not wait. */
    void startBundles() throws BundleException {
        List<Bundle> bundles = new ArrayList<>();
        for (File jar : runSet) {
            Bundle bundle = context().installBundle(location(jar));
            if (!waiting.contains(jar.getName())) {
                bundles.add(bundle);
            }
        }
        // One pass for all costs less than one for each.
        framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
        for (Bundle bundle : bundles) {
            // Gogo takes over System.in and System.out, so it waits until a shell is opened.
            if (bundle.getSymbolicName().equals("org.vitrine.viewer")) {
                // The highest level stops first. A view that outlasted the plugins would report each one's leaving.
                bundle.adapt(BundleStartLevel.class).setStartLevel(VIEWER_LEVEL);
            }
            if (!bundle.getSymbolicName().startsWith(GOGO)) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        }
    }

    private static String location(File jar) {
        return "reference:" + jar.toURI();
    }

    /** The deployer's thread for a plugin that never finishes starting keeps a lock, so the framework may never stop. */
    private static boolean isStuck() {
        Thread[] threads = new Thread[2 * Thread.activeCount()];
        return Arrays.stream(threads, 0, Thread.enumerate(threads))
                .anyMatch(thread -> thread.getName().startsWith("vitrine-start-"));
    }

    BundleContext context() {
        return framework.getBundleContext();
    }

    <S> S service(Class<S> type) {
        ServiceReference<S> reference = context().getServiceReference(type);
        S service = reference == null ? null : context().getService(reference);
        if (service == null) {
            throw new IllegalStateException("no bundle provides a working " + type.getSimpleName());
        }
        return service;
    }

    /** Stops every bundle and deletes the storage. A second caller waits for the first. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        boolean interrupted = Thread.interrupted();
        try {
            framework.stop();
            if (framework.waitForStop(STUCK_STOP_TIMEOUT_MILLIS).getType() == FrameworkEvent.WAIT_TIMEDOUT
                    && !isStuck()) {
                framework.waitForStop(STOP_TIMEOUT_MILLIS - STUCK_STOP_TIMEOUT_MILLIS);
            }
        } catch (BundleException e) {
            throw new IllegalStateException("Felix did not stop", e);
        } catch (InterruptedException e) {
            interrupted = true;
        } finally {
            scratch.delete();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
