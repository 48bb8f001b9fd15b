package org.vitrine.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.view.Viewer;

/**
 * Vitrine inside another program, with every built-in plugin.
 *
 * <p>Any thread may call these methods. A JVM may start any number of instances, together or one after another. An
 * instance reads no config file and leaves the standard streams, signals and URL handlers as they are.
 */
public final class Vitrine implements AutoCloseable {
    private final Platform platform;
    private volatile boolean closed;

    private Vitrine(Platform platform) {
        this.platform = platform;
    }

    /**
     * Starts an instance. OpenGL is not touched until a view is made.
     *
     * @throws IllegalStateException if the installation is incomplete or no temporary folder can be written
     */
    public static Vitrine start() {
        return start(Map.of());
    }

    /**
     * Starts an instance that also runs the plugins in a folder, and follows them as they come, change and go.
     * Jars already there work when this returns.
     *
     * @throws IllegalStateException if the installation is incomplete or no temporary folder can be written
     */
    public static Vitrine start(Path pluginFolder) {
        return start(Map.of("org.vitrine.folder.plugins", pluginFolder.toString()));
    }

    private static Vitrine start(Map<String, String> properties) {
        try {
            Platform platform = new Platform(false, properties);
            try {
                platform.startBundles();
            } catch (BundleException | RuntimeException e) {
                platform.close();
                throw e;
            }
            return new Vitrine(platform);
        } catch (IOException | BundleException e) {
            throw new IllegalStateException("Vitrine cannot start: " + e.getMessage(), e);
        }
    }

    /**
     * Returns the maker of windows and headless views.
     *
     * @throws IllegalStateException after {@link #close()}
     */
    public Viewer viewer() {
        return running().service(Viewer.class);
    }

    /**
     * Returns the reader and writer of model files, which needs no OpenGL.
     *
     * @throws IllegalStateException after {@link #close()}
     */
    public SceneLoader loader() {
        return running().service(SceneLoader.class);
    }

    /**
     * Returns the system bundle's context, for programs that know OSGi: a plugin registered here as a service needs no
     * jar.
     *
     * @throws IllegalStateException after {@link #close()}
     */
    public BundleContext bundleContext() {
        return running().context();
    }

    /**
     * Runs a plugin's jar, lone shader or lone Java file, upgrades it whenever the file changes, and returns its name.
     *
     * @throws IOException with the reason, if the plugin does not work
     * @throws IllegalStateException after {@link #close()}
     */
    public String deploy(Path file) throws IOException {
        return new HostDeployer(bundleContext()).deploy(file);
    }

    /**
     * Removes a plugin, and leaves its file.
     *
     * @throws IllegalArgumentException if none has that name
     * @throws IllegalStateException after {@link #close()}
     */
    public void undeploy(String name) {
        new HostDeployer(bundleContext()).undeploy(name);
    }

    /** Closes every view and ends every thread of this instance. Scenes stay usable. Closing twice is harmless. */
    @Override
    public void close() {
        closed = true;
        platform.close();
    }

    private Platform running() {
        if (closed) {
            throw new IllegalStateException("this Vitrine is closed");
        }
        return platform;
    }
}
