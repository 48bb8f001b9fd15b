package org.vitrine.deploy.internal;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** What has become of one plugin file. */
final class Deployment {
    final Path file;

    /** The installed bundle and the bytes that it came from. */
    @Nullable
    Installed installed;

    /** The version before, if it was working: it returns should the installed one fail while drawing. */
    @Nullable
    PluginJar fallback;

    /** A version that may yet be installed, once what it needs has come or its rival has gone. */
    @Nullable
    PluginJar waiting;

    /** Why the file as it is now does not work, each reason continuing a sentence that starts with its name. */
    List<String> problems = List.of();

    /** Whether the last read failed, as it does on Windows while another program holds the file. */
    boolean unreadable;

    /** The problems that were last told, so that none is told twice. */
    List<String> told = List.of();

    /** The time before which problems are kept quiet, since a file that is being copied is not yet a bad one. */
    long quietUntilNanos = System.nanoTime();

    Deployment(Path file) {
        this.file = file;
    }

    String fileName() {
        return file.getFileName().toString();
    }

    String explanation() {
        return "plugin " + fileName() + " " + String.join("; it ", problems);
    }

    record Installed(Bundle bundle, PluginJar jar) {}
}
