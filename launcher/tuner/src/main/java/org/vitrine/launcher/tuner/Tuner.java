package org.vitrine.launcher.tuner;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Rewrites jars to start faster and behave the same. A class-data archive leaves out two things that are then dear at
 * every start: the {@linkplain Lambdas lambdas} of classes in a bundle, and {@linkplain OldClasses old class files}.
 */
public final class Tuner {
    /** Felix asks each entry that it reads for its time. One in local time would load the JDK's time zones. */
    private static final FileTime FIXED_TIME = FileTime.from(Instant.parse("2000-01-01T00:00:00Z"));

    private Tuner() {}

    /** Takes pairs of a jar and its copy, or of a folder of jars and the folder for their copies. */
    public static void main(String[] args) throws IOException {
        for (int i = 0; i < args.length; i += 2) {
            Path from = Path.of(args[i]);
            Path to = Path.of(args[i + 1]);
            if (Files.isDirectory(from)) {
                for (Path jar : list(from)) {
                    tune(jar, to.resolve(jar.getFileName()));
                }
            } else {
                tune(from, to);
            }
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    static void tune(Path jar, Path copy) throws IOException {
        Map<String, byte[]> entries = read(jar);
        try (URLClassLoader types = new URLClassLoader(new URL[] {jar.toUri().toURL()}, Tuner.class.getClassLoader())) {
            entries.replaceAll((name, bytes) -> isClass(name) ? OldClasses.renewed(bytes, types) : bytes);
            new Lambdas(entries, types).writeOut();
        }
        write(entries, copy);
    }

    static boolean isClass(String entry) {
        return entry.endsWith(".class") && !entry.startsWith("META-INF/") && !entry.equals("module-info.class");
    }

    private static Map<String, byte[]> read(Path jar) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return entries;
    }

    /** Stores without compression: a bundle's loader reads each class even when the archive has it. */
    private static void write(Map<String, byte[]> entries, Path jar) throws IOException {
        Files.createDirectories(jar.toAbsolutePath().resolveSibling(""));
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            zip.setMethod(ZipOutputStream.STORED);
            for (Map.Entry<String, byte[]> file : entries.entrySet()) {
                CRC32 check = new CRC32();
                check.update(file.getValue());
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setLastModifiedTime(FIXED_TIME);
                entry.setSize(file.getValue().length);
                entry.setCrc(check.getValue());
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
    }
}
