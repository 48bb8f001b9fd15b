package org.vitrine.launcher.packager;

import java.nio.file.Path;

/**
 * What is being packed. The paths are absolute.
 *
 * @param version Maven's, which may end in {@code -SNAPSHOT}
 * @param distribution a copy of the plain distribution, to use up
 * @param work a folder for whatever is not a result
 */
record Release(String version, Host host, Path distribution, Path runtime, Path icons, Path work, Path output) {
    static final String DESCRIPTION = "View, inspect and convert 3D models";

    /** Returns the numbers of the version, which is all that Windows and macOS take. */
    String versionNumbers() {
        return version.replaceFirst("-.*", "");
    }

    Path result(String suffix) {
        return output.resolve(
                "vitrine-%s-%s-%s%s".formatted(version, host.system().label(), host.processor(), suffix));
    }
}
