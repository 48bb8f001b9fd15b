package org.vitrine.workshop.repository;

import aQute.bnd.osgi.repository.SimpleIndexer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.resolver.Resolver;
import org.vitrine.deploy.workshop.PluginStore;

/** Installs, updates, lists and removes the jars of a plugin folder. */
@Component
public final class Store implements PluginStore {
    private final Resolution resolution;

    @Activate
    public Store(BundleContext context, @Reference Resolver resolver) {
        resolution = new Resolution(context, resolver);
    }

    @Override
    public synchronized List<String> addRepository(Path folder, String typed) throws IOException {
        Repository repository = Repository.of(typed);
        int count = repository.read().size();
        PluginFolder plugins = new PluginFolder(folder);
        Set<Repository> all = new LinkedHashSet<>(plugins.repositories());
        all.add(repository);
        plugins.setRepositories(all);
        return List.of("added " + repository.index() + ", with " + bundles(count));
    }

    @Override
    public synchronized List<String> removeRepository(Path folder, String typed) throws IOException {
        Repository repository = Repository.of(typed);
        PluginFolder plugins = new PluginFolder(folder);
        List<Repository> all = new ArrayList<>(plugins.repositories());
        if (!all.remove(repository)) {
            throw new IOException(repository.index() + " is not among the repositories");
        }
        plugins.setRepositories(all);
        return List.of("removed " + repository.index());
    }

    @Override
    public synchronized List<String> install(Path folder, String jarOrName) throws IOException {
        PluginFolder plugins = new PluginFolder(folder);
        List<Artifact> offered = plugins.offered();
        Artifact wanted;
        if (jarOrName.toLowerCase(Locale.ROOT).endsWith(".jar")) {
            Path jar = Path.of(jarOrName);
            wanted = Artifact.of(jar)
                    .orElseThrow(() -> new IOException(
                            jar + (Files.exists(jar) ? " is not a bundle; build it with bnd" : " does not exist")));
        } else if (plugins.repositories().isEmpty()) {
            throw new IOException(
                    "no repository is known to look for '" + jarOrName + "' in; --add-repository names one");
        } else {
            wanted = newest(offered, jarOrName)
                    .orElseThrow(() -> new IOException(
                            "no repository has '" + jarOrName + "'; --list-plugins shows what they have"));
        }
        return add(plugins, List.of(wanted), offered);
    }

    @Override
    public synchronized List<String> update(Path folder) throws IOException {
        PluginFolder plugins = new PluginFolder(folder);
        List<Artifact> offered = plugins.offered();
        List<Artifact> installed = plugins.installed();
        List<Artifact> newer = names(installed).stream()
                .flatMap(name -> upgrade(installed, offered, name).stream())
                .toList();
        return newer.isEmpty() ? List.of("every plugin is up to date") : add(plugins, newer, offered);
    }

    @Override
    public synchronized List<String> remove(Path folder, String name) throws IOException {
        List<Artifact> installed = new PluginFolder(folder).installed();
        List<Artifact> leaving =
                installed.stream().filter(each -> each.name().equals(name)).toList();
        if (leaving.isEmpty()) {
            throw new IOException("no jar in " + folder + " is named '" + name + "'; --list-plugins shows them");
        }
        resolution.refuseLoss(
                installed,
                installed.stream().filter(each -> !leaving.contains(each)).toList(),
                "removing " + name);
        for (Artifact each : leaving) {
            Files.delete(Path.of(each.url()));
        }
        return leaving.stream().map(each -> "removed " + each).toList();
    }

    @Override
    public List<String> list(Path folder) throws IOException {
        PluginFolder plugins = new PluginFolder(folder);
        List<Artifact> installed = plugins.installed();
        List<Artifact> offered = plugins.offered();
        List<String> lines = new ArrayList<>();
        plugins.repositories().forEach(each -> lines.add("repository " + each.index()));
        for (String name : names(installed)) {
            lines.add("installed  " + newest(installed, name).orElseThrow()
                    + upgrade(installed, offered, name)
                            .map(newer -> ", can be updated to " + newer.version())
                            .orElse(""));
        }
        Set<String> others = names(offered);
        others.removeAll(names(installed));
        others.forEach(name -> lines.add("available  " + newest(offered, name).orElseThrow()));
        return lines;
    }

    @Override
    public List<String> readersOf(Path folder, String suffix) throws IOException {
        return List.copyOf(names(new PluginFolder(folder)
                .offered().stream().filter(each -> each.reads(suffix)).toList()));
    }

    @Override
    public List<String> index(Path repository) throws IOException {
        Path folder = repository.toAbsolutePath().normalize();
        List<File> jars = PluginFolder.jars(folder);
        if (jars.isEmpty()) {
            throw new IOException(repository + " is no folder with jars in it");
        }
        for (File jar : jars) {
            if (Artifact.of(jar.toPath()).isEmpty()) {
                throw new IOException(jar + " is not a bundle; build it with bnd");
            }
        }
        new SimpleIndexer()
                .files(jars)
                .base(folder.toUri())
                .name(String.valueOf(folder.getFileName()))
                .index(folder.resolve(Repository.INDEX).toFile());
        return List.of("wrote " + repository.resolve(Repository.INDEX) + ", with " + bundles(jars.size()));
    }

    private List<String> add(PluginFolder plugins, List<Artifact> wanted, List<Artifact> offered) throws IOException {
        List<Artifact> added = resolution.of(wanted, plugins.installed(), offered);
        plugins.add(added);
        return added.stream().map(each -> "installed " + each).toList();
    }

    private static Optional<Artifact> upgrade(List<Artifact> installed, List<Artifact> offered, String name) {
        Artifact present = newest(installed, name).orElseThrow();
        return newest(offered, name).filter(newest -> newest.version().compareTo(present.version()) > 0);
    }

    private static Optional<Artifact> newest(List<Artifact> newestFirst, String name) {
        return newestFirst.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    private static Set<String> names(List<Artifact> artifacts) {
        return artifacts.stream().map(Artifact::name).collect(Collectors.toCollection(TreeSet::new));
    }

    private static String bundles(int count) {
        return count + (count == 1 ? " bundle" : " bundles");
    }
}
