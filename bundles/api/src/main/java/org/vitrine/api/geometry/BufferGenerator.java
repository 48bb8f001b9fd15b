package org.vitrine.api.geometry;

import java.nio.Buffer;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Makes a buffer's contents on a background thread. Implement it as a record: a buffer does not run a generator that
 * {@code equals} the one it has.
 */
@FunctionalInterface
@ConsumerType
public interface BufferGenerator {
    /** Returns the contents as {@link DataBuffer#wrap(Buffer)} takes them; the buffer then owns them. */
    Buffer generate();
}
