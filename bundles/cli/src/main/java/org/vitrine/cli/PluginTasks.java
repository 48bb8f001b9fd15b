package org.vitrine.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.vitrine.api.format.Messages;
import org.vitrine.deploy.workshop.PluginStore;
import org.vitrine.deploy.workshop.ProjectWriter;
import org.vitrine.deploy.workshop.Workshop;
import org.vitrine.operations.Failures;

/** The flags that start, install and share plugins. They need no view, and Vitrine ends after them. */
final class PluginTasks {
    /** In the order in which they are done. */
    private static final List<Flag> FLAGS = List.of(
            Flag.NEW_PLUGIN,
            Flag.INDEX_PLUGINS,
            Flag.REMOVE_REPOSITORY,
            Flag.ADD_REPOSITORY,
            Flag.REMOVE_PLUGIN,
            Flag.INSTALL_PLUGIN,
            Flag.UPDATE_PLUGINS,
            Flag.LIST_PLUGINS);

    private final BundleContext context;
    private final Arguments arguments;
    private final Path folder;

    PluginTasks(BundleContext context, Arguments arguments, Path folder) {
        this.context = context;
        this.arguments = arguments;
        this.folder = folder;
    }

    static boolean areAsked(Arguments arguments) {
        return FLAGS.stream().anyMatch(arguments::has);
    }

    void run(PrintWriter out) throws IOException {
        List<Flag> asked = FLAGS.stream().filter(arguments::has).toList();
        boolean writesProject = arguments.has(Flag.NEW_PLUGIN);
        if (writesProject && arguments.locations().size() != 1) {
            throw new UsageException("--new-plugin needs a kind and a folder, as in --new-plugin effect stripes");
        } else if (arguments.isBatch()
                || arguments.runsCommands()
                || (!writesProject && !arguments.locations().isEmpty())) {
            throw new UsageException(asked.get(0) + " does not go with models or commands");
        }
        for (Flag flag : asked) {
            try {
                perform(flag, arguments.value(flag).orElseThrow())
                        .forEach(line -> out.println(Messages.printable(line)));
            } catch (IllegalArgumentException e) {
                throw new UsageException(Failures.explain(e), e);
            }
        }
    }

    private List<String> perform(Flag flag, String value) throws IOException {
        if (flag == Flag.NEW_PLUGIN) {
            return Workshop.service(context, ProjectWriter.class)
                    .write(value, Path.of(arguments.locations().get(0)))
                    .lines()
                    .toList();
        }
        PluginStore store = Workshop.service(context, PluginStore.class);
        return switch (flag) {
            case INDEX_PLUGINS -> store.index(Path.of(value));
            case ADD_REPOSITORY -> store.addRepository(folder, value);
            case REMOVE_REPOSITORY -> store.removeRepository(folder, value);
            case INSTALL_PLUGIN -> store.install(folder, value);
            case UPDATE_PLUGINS -> store.update(folder);
            case REMOVE_PLUGIN -> store.remove(folder, value);
            default -> store.list(folder);
        };
    }
}
