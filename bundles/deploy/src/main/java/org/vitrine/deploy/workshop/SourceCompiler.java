package org.vitrine.deploy.workshop;

import java.io.IOException;
import org.osgi.annotation.versioning.ProviderType;

/** Turns one Java file into a bundle. */
@ProviderType
public interface SourceCompiler {
    /**
     * Returns the bundle's jar, compiled against the packages that the installed bundles export.
     *
     * @throws IOException whose message continues a sentence that starts with the file's name
     */
    byte[] compile(String fileName, String text, String symbolicName) throws IOException;
}
