package org.vitrine.api.format;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Where a {@link SceneWriter} puts a scene. It is valid during that one call. The streams are buffered and closed for
 * the writer, and the files appear only when all of them are whole.
 */
@ProviderType
public interface SceneTarget {
    /** Returns the main file's name without its folder and suffix, as a stem for the names of side files. */
    String stem();

    /** Returns the stream of the main file. */
    OutputStream stream();

    /**
     * Starts a file beside the main one, such as a material library.
     *
     * @throws IllegalArgumentException if the name has a folder in it, or is already in use in this export
     */
    OutputStream sideFile(String name) throws IOException;

    /** Tells the user of something that the format cannot hold, such as "animations". Repeats are dropped. */
    void lost(String what);

    /** Returns what the user asked for. The scene that the writer gets has been turned and scaled already. */
    ExportOptions options();
}
