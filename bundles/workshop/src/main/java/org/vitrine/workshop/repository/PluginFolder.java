package org.vitrine.workshop.repository;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vitrine.deploy.workshop.PluginStore;

/** The jars in a plugin folder, and its list of repositories. The folder need not exist. */
record PluginFolder(Path path) {
    private static final String VERSION_LINE = "version = 1";

    /** Returns the bundles, newest first. The deployer explains the jars that are none. */
    List<Artifact> installed() {
        return jars(path).stream()
                .flatMap(jar -> Artifact.of(jar.toPath()).stream())
                .sorted(Artifact.NEWEST_FIRST)
                .toList();
    }

    static List<File> jars(Path folder) {
        File[] jars = folder.toFile().listFiles((parent, name) -> name.matches("(?i)[^.].*\\.jar"));
        return jars == null ? List.of() : Stream.of(jars).sorted().toList();
    }

    List<Repository> repositories() throws IOException {
        Path list = path.resolve(PluginStore.REPOSITORIES);
        if (!Files.exists(list)) {
            return List.of();
        }
        List<String> lines = Files.readAllLines(list).stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        if (lines.isEmpty() || !lines.get(0).equals(VERSION_LINE)) {
            throw new IOException(
                    list + " does not start with '" + VERSION_LINE + "'; a newer Vitrine may have written it");
        }
        return lines.stream().skip(1).map(Repository::of).toList();
    }

    void setRepositories(Collection<Repository> repositories) throws IOException {
        Files.write(
                Files.createDirectories(path).resolve(PluginStore.REPOSITORIES),
                Stream.concat(
                                Stream.of(VERSION_LINE),
                                repositories.stream().map(each -> each.index().toString()))
                        .toList());
    }

    /** Returns what the repositories have, newest first. */
    List<Artifact> offered() throws IOException {
        List<Artifact> offered = new ArrayList<>();
        for (Repository repository : repositories()) {
            offered.addAll(repository.read());
        }
        offered.sort(Artifact.NEWEST_FIRST);
        return offered;
    }

    /** Puts bundles in place of those of the same names. Nothing changes until all are fetched and verified. */
    void add(List<Artifact> artifacts) throws IOException {
        List<Artifact> before = installed();
        Map<Artifact, Path> fetched = new LinkedHashMap<>();
        try {
            for (Artifact artifact : artifacts) {
                Path part = Files.createDirectories(path)
                        .resolve("." + artifact.name() + "-"
                                + ProcessHandle.current().pid() + ".part");
                fetched.put(artifact, part);
                Repository.fetch(artifact, part);
            }
            for (Map.Entry<Artifact, Path> each : fetched.entrySet()) {
                String name = each.getKey().name();
                List<Path> old = before.stream()
                        .filter(other -> other.name().equals(name))
                        .map(other -> Path.of(other.url()))
                        .toList();
                // Overwriting is what makes the deployer keep the old version if the new one fails.
                Files.move(
                        each.getValue(),
                        old.isEmpty() ? path.resolve(name + ".jar") : old.get(0),
                        StandardCopyOption.ATOMIC_MOVE);
                for (int i = 1; i < old.size(); i++) {
                    Files.delete(old.get(i));
                }
            }
        } finally {
            for (Path part : fetched.values()) {
                Files.deleteIfExists(part);
            }
        }
    }
}
