package org.vitrine.deploy.workshop;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** Writes a Maven project that holds a working plugin and its test. */
@ProviderType
public interface ProjectWriter {
    /**
     * Fills a folder that is new or empty, and whose name becomes the plugin's. Returns what to do next.
     *
     * @throws IllegalArgumentException for an unknown kind, listing the known ones, or for a name that does not suit
     */
    String write(String kind, Path folder) throws IOException;
}
