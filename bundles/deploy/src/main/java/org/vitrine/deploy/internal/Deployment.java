package org.vitrine.deploy.internal;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** What has become of one plugin file. */
final class Deployment {
    final Path file;

    /** The installed bundle and the bytes that it came from. */
    @Nullable
    Installed installed;

    /** The versions before that seemed to work, newest first: one returns should the installed one fail while drawing. */
    final Deque<PluginJar> fallbacks = new ArrayDeque<>();

    /** The library whose upgrade this plugin has been through since it was installed itself. */
    @Nullable
    Deployment upgradedLibrary;

    /** The plugins that the waiting version would break, each as it was then. */
    Map<Deployment, PluginJar> wouldBreak = Map.of();

    /** What the installed version's author probably forgot, or null until that has been looked for. */
    @Nullable
    List<String> oversights;

    /** Whether its keys have been compared with those of a view. */
    boolean keysChecked;

    /** Whether the file as it is now is a source that could not be made a bundle. A library may yet mend that. */
    boolean uncompiled;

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
        return explain(problems);
    }

    String explain(List<String> reasons) {
        return "plugin " + fileName() + " " + String.join("; it ", reasons);
    }

    record Installed(Bundle bundle, PluginJar jar) {}
}
