package org.vitrine.deploy.workshop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Changes the jars in a plugin folder, from which the deployer takes them. The folder also lists its repositories.
 * Methods that return lines say in them what they did or found.
 */
@ProviderType
public interface PluginStore {
    /** The file in a plugin folder that lists its repositories. */
    String REPOSITORIES = "repositories.txt";

    /** Remembers a repository, given as the path or URL of an index or of its folder, once it has been read. */
    List<String> addRepository(Path folder, String repository) throws IOException;

    List<String> removeRepository(Path folder, String repository) throws IOException;

    /** Installs a jar, or the newest version of a symbolic name, with the bundles that it needs. */
    List<String> install(Path folder, String jarOrName) throws IOException;

    /** Installs the newer versions that the repositories have. */
    List<String> update(Path folder) throws IOException;

    /** Deletes a plugin's jar, unless another needs it. */
    List<String> remove(Path folder, String name) throws IOException;

    /** Lists the repositories, and the bundles that are installed or on offer. */
    List<String> list(Path folder) throws IOException;

    /** Returns the symbolic names of the plugins on offer that read files with a suffix. */
    List<String> readersOf(Path folder, String suffix) throws IOException;

    /** Makes a folder of jars a repository, by writing its {@code index.xml}. */
    List<String> index(Path repository) throws IOException;
}
