package org.vitrine.deploy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Keeps the running plugins in step with their files. It never writes or deletes a file. A problem that no caller is
 * waiting for is told once on standard error. Any thread may call these methods, except the render thread.
 */
@ProviderType
public interface Deployer {
    /** Deploys the plugin files in a folder before it returns, then follows them. The folder need not exist yet. */
    void watch(Path folder);

    /** Returns the folders that are watched, in the order given. */
    List<Path> folders();

    /**
     * Deploys one jar, lone shader or lone Java file, and follows it until Vitrine ends: overwriting it upgrades the plugin, deleting it removes it.
     *
     * @throws IOException with the reason, if the plugin does not work; an earlier version then stays
     */
    PluginStatus deploy(Path jar) throws IOException;

    /**
     * Removes a plugin. One from a watched folder returns when its file next changes.
     *
     * @param name its symbolic name, its file's name, or the name of something it provides
     * @throws IllegalArgumentException if no deployed plugin has that name
     */
    void undeploy(String name);

    /** Returns every bundle that provides a plugin, and every jar that failed to become one. */
    List<PluginStatus> plugins();
}
