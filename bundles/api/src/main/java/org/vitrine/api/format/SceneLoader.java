package org.vitrine.api.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ProviderType;
import org.vitrine.api.Subscription;
import org.vitrine.api.material.Image;
import org.vitrine.api.scene.Scene;

/**
 * Loads and exports scenes with whichever formats are installed at that moment. Thread-safe; needs no OpenGL.
 *
 * <p>A <em>location</em> is what a user types: a path, {@code -} for standard input, or a {@code file}, {@code http}
 * or {@code https} URL. It may lead to a {@code .gz} file, or to a {@code .zip} that holds a model.
 *
 * <p>Every failure is an {@link IOException} whose message names the file and the cause and is safe to print: a
 * {@link MalformedSceneException} for wrong content, an {@link UnknownFormatException} when no format takes the file
 * or the one reading it is removed. Neither the exceptions nor the scenes hold on to a plugin. Interrupting a thread
 * that waits for a load cancels the load.
 */
@ProviderType
public interface SceneLoader {
    /** Loads a scene, which then belongs to the caller. */
    Scene load(String location, LoadOptions options) throws IOException;

    /** Loads a scene from a file of any file system. */
    Scene load(Path file, LoadOptions options) throws IOException;

    /**
     * Loads a scene from the rest of a stream, and leaves it open.
     *
     * @param location where the model would be: it gives the name, the suffix and the place of side files
     */
    Scene load(InputStream in, String location, LoadOptions options) throws IOException;

    /**
     * Loads a scene on a thread of its own, where the future then completes. Cancelling the future ends the load at
     * once and interrupts the format; one that ignores this is abandoned.
     */
    CompletableFuture<Scene> loadAsync(String location, LoadOptions options);

    /** Loads a picture, such as a texture or an {@code .hdr} environment, within the default {@link Limits}. */
    Image loadImage(String location) throws IOException;

    /** Tells whether a folder is one model, such as a DICOM series, and can be loaded as one. */
    boolean isSeries(Path folder);

    /** Returns the scene formats that are installed now, by name. */
    List<FormatInfo> formats();

    /** Returns the writers that are installed now, by name. */
    List<FormatInfo> writers();

    /** Calls {@code listener}, on any thread, after a format or writer has come or gone. It must not block. */
    Subscription onFormatsChanged(Runnable listener);

    /**
     * Writes a scene in the format that the file's suffix names, on the calling thread, making folders as needed. The
     * file appears whole or not at all. Nothing may change the scene meanwhile.
     *
     * @return what the format could not hold, in a few words each
     */
    List<String> export(Scene scene, Path file) throws IOException;

    /** Exports a scene turned and scaled as the options say. The scene itself stays as it is. */
    List<String> export(Scene scene, Path file, ExportOptions options) throws IOException;
}
