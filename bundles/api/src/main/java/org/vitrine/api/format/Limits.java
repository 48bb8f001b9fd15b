package org.vitrine.api.format;

import java.io.IOException;
import java.time.Duration;

/**
 * How much a file may ask for. The defaults are far above real models; a server will want lower ones.
 *
 * @param elements the most vertices, faces or other items in one list of a file
 * @param nodes the most nodes in a scene, counting every instance
 * @param nesting the deepest nesting of a file's syntax, such as JSON, XML or chunks
 * @param imagePixels the most pixels in one picture
 * @param unpackedBytes the most bytes that one download, pipe or compressed part may grow to
 * @param timeout how long a server, or a reader in another process, may stay silent
 */
public record Limits(int elements, int nodes, int nesting, long imagePixels, long unpackedBytes, Duration timeout) {
    /** The limits in force unless the user sets others. */
    public static final Limits DEFAULT =
            new Limits(500_000_000, 20_000_000, 1000, 16_384L * 16_384, 8L << 30, Duration.ofSeconds(60));

    /** Refuses a limit that is not positive with an {@link IllegalArgumentException}. */
    public Limits {
        if (elements < 1
                || nodes < 1
                || nesting < 1
                || imagePixels < 1
                || unpackedBytes < 1
                || timeout.toMillis() < 1) {
            throw new IllegalArgumentException("every limit must be above zero");
        }
    }

    /** Refuses a list of {@code count} {@code things}, such as "vertices", that is too long. */
    public void checkElements(String file, long count, String things) throws IOException {
        check(file, count, elements, things, "max-elements");
    }

    /** Refuses a scene with too many nodes. */
    public void checkNodes(String file, long count) throws IOException {
        check(file, count, nodes, "nodes", "max-nodes");
    }

    /** Refuses syntax that is nested too deeply. */
    public void checkNesting(String file, long depth) throws IOException {
        check(file, depth, nesting, "levels of nesting", "max-nesting");
    }

    /** Refuses a picture that is too large. */
    public void checkImage(String file, int width, int height) throws IOException {
        check(file, Math.abs((long) width * height), imagePixels, "pixels", "max-image-megapixels");
    }

    /** Refuses data that unpacks to too many bytes. */
    public void checkUnpacked(String file, long bytes) throws IOException {
        check(file, bytes, unpackedBytes, "unpacked bytes", "max-unpacked-megabytes");
    }

    private static void check(String file, long count, long limit, String things, String option) throws IOException {
        if (count > limit) {
            throw new MalformedSceneException(
                    file, count + " " + things + " are over the limit of " + limit + " (option " + option + ")");
        }
    }
}
