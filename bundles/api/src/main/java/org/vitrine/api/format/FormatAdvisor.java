package org.vitrine.api.format;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that may know how to get a format that is not installed. It is called on the thread of a load that failed. */
@FunctionalInterface
@ConsumerType
public interface FormatAdvisor {
    /** Returns a few words to end the error with, for a suffix in lower case and without its dot. */
    Optional<String> advice(String suffix);
}
