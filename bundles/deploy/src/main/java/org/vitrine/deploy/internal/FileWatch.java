package org.vitrine.deploy.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Notices plugin files that come, change and go. It compares listings, which, unlike the system's file events, works on every
 * platform and file system, and for a folder that does not exist yet.
 */
final class FileWatch {
    /** Files that are new or different, and files that are gone, each in order of path. */
    record Changes(List<Path> changed, List<Path> gone) {}

    private record Stamp(
            long size, FileTime modified, @Nullable Object identity) {}

    private final Set<Path> folders = new LinkedHashSet<>();
    private final Set<Path> files = new LinkedHashSet<>();
    private Map<Path, Stamp> seen = new TreeMap<>();

    void addFolder(Path folder) {
        folders.add(folder);
    }

    List<Path> folders() {
        return List.copyOf(folders);
    }

    /** Follows a file from its present state on. */
    void addFile(Path file) {
        files.add(file);
        stamp(file, seen);
    }

    void removeFile(Path file) {
        files.remove(file);
    }

    /** Returns what has happened since the last call. */
    Changes look() {
        Map<Path, Stamp> now = new TreeMap<>();
        files.forEach(file -> stamp(file, now));
        for (Path folder : folders) {
            File[] plugins = folder.toFile().listFiles((parent, name) -> PluginFiles.isPluginName(name));
            for (File plugin : plugins == null ? new File[0] : plugins) {
                stamp(plugin.toPath(), now);
            }
        }
        List<Path> changed = new ArrayList<>();
        for (Map.Entry<Path, Stamp> entry : now.entrySet()) {
            if (!entry.getValue().equals(seen.remove(entry.getKey()))) {
                changed.add(entry.getKey());
            }
        }
        List<Path> gone = List.copyOf(seen.keySet());
        seen = now;
        return new Changes(changed, gone);
    }

    private static void stamp(Path file, Map<Path, Stamp> stamps) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            stamps.put(file, new Stamp(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey()));
        } catch (IOException gone) {
            stamps.remove(file);
        }
    }
}
