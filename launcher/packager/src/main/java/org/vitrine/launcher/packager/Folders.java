package org.vitrine.launcher.packager;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Works on whole trees of files, and follows no link. */
final class Folders {
    private Folders() {}

    /** Lists a folder and all below it, each folder before its contents. */
    static List<Path> walk(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.sorted().toList();
        }
    }

    /** Copies into a folder that may exist, replacing its files of the same names. */
    static void copy(Path from, Path to) throws IOException {
        for (Path source : walk(from)) {
            Path target = to.resolve(from.relativize(source));
            if (Files.isDirectory(source, LinkOption.NOFOLLOW_LINKS)) {
                Files.createDirectories(target);
            } else {
                Files.copy(
                        source,
                        target,
                        StandardCopyOption.REPLACE_EXISTING,
                        StandardCopyOption.COPY_ATTRIBUTES,
                        LinkOption.NOFOLLOW_LINKS);
            }
        }
    }

    static void delete(Path root) throws IOException {
        if (Files.exists(root)) {
            for (Path path :
                    walk(root).stream().sorted(Comparator.reverseOrder()).toList()) {
                if (File.separatorChar == '\\' && path.getFileSystem().equals(FileSystems.getDefault())) {
                    // Windows refuses to delete a read-only file, such as jpackage's launcher.
                    path.toFile().setWritable(true);
                }
                Files.delete(path);
            }
        }
    }
}
