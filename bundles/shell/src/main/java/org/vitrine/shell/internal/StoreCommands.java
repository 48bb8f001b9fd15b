package org.vitrine.shell.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.felix.service.command.Descriptor;
import org.osgi.framework.BundleContext;
import org.vitrine.api.format.Messages;
import org.vitrine.deploy.Deployer;
import org.vitrine.deploy.workshop.PluginStore;
import org.vitrine.deploy.workshop.Workshop;
import org.vitrine.operations.TypedValues;

/** Commands that change the plugin folder. What they install works when they return. */
public final class StoreCommands {
    static final List<String> PLUGIN_VERBS = List.of("install", "update", "remove", "list");
    static final List<String> REPOSITORY_VERBS = List.of("add", "remove");

    private final BundleContext context;
    private final Deployer deployer;

    StoreCommands(BundleContext context, Deployer deployer) {
        this.context = context;
        this.deployer = deployer;
    }

    @Descriptor("List the plugins that are installed or on offer, or update them")
    public String plugin(@Argument("VERB") String verb) throws IOException {
        return switch (verb) {
            case "list" -> done(store().list(folder()));
            case "update" -> done(store().update(folder()));
            default -> throw unknownUse();
        };
    }

    @Descriptor("Install a plugin for good, by its name in a repository or from a jar, or remove it")
    public String plugin(@Argument("VERB") String verb, @Argument("PLUGIN") String name) throws IOException {
        return switch (verb) {
            case "install" -> done(store().install(folder(), TypedValues.home(name)));
            case "remove" -> done(store().remove(folder(), name));
            default -> throw unknownUse();
        };
    }

    @Descriptor("Add or remove a repository of plugins, which is a folder or a URL")
    public String repository(@Argument("CHANGE") String change, @Argument("FILE") String place) throws IOException {
        return switch (change) {
            case "add" -> done(store().addRepository(folder(), TypedValues.home(place)));
            case "remove" -> done(store().removeRepository(folder(), TypedValues.home(place)));
            default -> throw new IllegalArgumentException("repository takes add or remove, not '" + change + "'");
        };
    }

    private static IllegalArgumentException unknownUse() {
        return new IllegalArgumentException("plugin takes list, update, install NAME or remove NAME");
    }

    private String done(List<String> lines) {
        deployer.watch(folder());
        return lines.stream().map(Messages::printable).collect(Collectors.joining("\n"));
    }

    private PluginStore store() throws IOException {
        return Workshop.service(context, PluginStore.class);
    }

    private Path folder() {
        return deployer.folders().stream()
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("there is no plugin folder"));
    }
}
