package org.vitrine.api.option;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that adds options to the table. Each becomes a flag, a setting and a shell option at once. */
@FunctionalInterface
@ConsumerType
public interface OptionProvider {
    /** Returns the definitions. Called on any thread, and kept until the service leaves. */
    List<Option<?>> options();
}
