package org.vitrine.loader;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.MalformedSceneException;

/** A zip file. What is in it can name only what else is in it, or in a zip that holds this one. */
final class Archive {
    private final String name;
    private final ZipFile zip;
    private final Load load;
    private final @Nullable InFolder outer;
    private final Map<String, ZipEntry> entries = new TreeMap<>();
    private final Map<String, String> byFileName = new HashMap<>();

    /** The place of the files in one folder of an archive. */
    private record InFolder(Archive archive, String folder) implements Place {
        @Override
        public Optional<Source> find(SideName reference, Load load) throws IOException {
            return archive.find(folder, reference);
        }
    }

    Archive(Source source, Content content, Place place, Load load) throws IOException {
        this.outer = place instanceof InFolder inZip ? inZip : null;
        this.name = source.name();
        this.load = load;
        // ZipFile takes a name as text, which cannot spell every path.
        Optional<Path> file = content.file().filter(path -> path.toFile().exists());
        this.zip = load.closeAtEnd(open(
                file.isPresent()
                        ? file.get()
                        : Content.spill(new byte[0], source.open(), name, load).path()));
        for (ZipEntry entry : Collections.list(zip.entries())) {
            if (!entry.isDirectory()) {
                String key = key(entry.getName());
                entries.putIfAbsent(key, entry);
                byFileName.putIfAbsent(fileName(key), key);
            }
        }
    }

    private ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException | EOFException perhapsLegacyNames) {
            try {
                return new ZipFile(file.toFile(), Charset.forName("IBM437"));
            } catch (ZipException | EOFException e) {
                throw new MalformedSceneException(
                        name, "the zip archive is truncated or damaged (" + e.getMessage() + ")");
            }
        }
    }

    List<String> paths() {
        return entries.values().stream()
                .map(entry -> entry.getName().replace('\\', '/'))
                .toList();
    }

    Optional<Source> entry(String path) throws IOException {
        ZipEntry entry = entries.get(key(path));
        return entry == null ? Optional.empty() : Optional.of(load.sideFile(entry, () -> unpack(entry)));
    }

    private Source unpack(ZipEntry entry) throws IOException {
        String path = entry.getName().replace('\\', '/');
        String entryName = name + "/" + path;
        load.options().limits().checkUnpacked(entryName, entry.getSize());
        CRC32 checksum = new CRC32();
        try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), checksum)) {
            Content content = Content.drain(in, entryName, load);
            if (checksum.getValue() != entry.getCrc()) {
                throw new ZipException("wrong checksum");
            }
            String folder = path.substring(0, path.lastIndexOf('/') + 1);
            return new Source(entryName, content, new InFolder(this, folder), load);
        } catch (ZipException | EOFException e) {
            throw new MalformedSceneException(entryName, "the packed data is damaged (" + e.getMessage() + ")");
        }
    }

    private Optional<Source> find(String folder, SideName reference) throws IOException {
        Set<String> candidates = reference.allCandidates();
        for (String candidate : candidates) {
            Optional<Source> found = entry(folder + candidate);
            if (found.isPresent()) {
                return found;
            }
        }
        // An archive is one delivery, so a file of that name anywhere in it is the one.

        for (String candidate : candidates) {
            String path = byFileName.get(fileName(key(candidate)));
            if (path != null) {
                return entry(path);
            }
        }
        return outer == null ? Optional.empty() : outer.find(reference, load);
    }

    private static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String key(String path) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : path.split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return SideName.fold(String.join("/", steps));
    }
}
