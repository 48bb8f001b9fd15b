package org.vitrine.shell.internal;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.service.command.Descriptor;
import org.vitrine.api.format.FormatInfo;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.option.Option;
import org.vitrine.api.plugin.PluginInfo;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.api.view.Viewer;
import org.vitrine.deploy.Deployer;
import org.vitrine.deploy.PluginStatus;
import org.vitrine.operations.Caller;

/** Commands that list, add and remove plugins. */
public final class PluginCommands {
    private final View view;
    private final Viewer viewer;
    private final SceneLoader loader;
    private final Deployer deployer;

    PluginCommands(View view, Viewer viewer, SceneLoader loader, Deployer deployer) {
        this.view = view;
        this.viewer = viewer;
        this.loader = loader;
        this.deployer = deployer;
    }

    @Descriptor("List the formats that can be read, with their suffixes and bundles")
    public String formats() {
        return table(loader.formats());
    }

    @Descriptor("List the formats that can be written")
    public String writers() {
        return table(loader.writers());
    }

    @Descriptor("List the effects with their bundles")
    public String effects() {
        return table(PluginInfo.Kind.EFFECT, ViewOptions.EFFECT);
    }

    @Descriptor("List the stereo modes with their bundles")
    public String stereos() {
        return table(PluginInfo.Kind.STEREO, ViewOptions.STEREO);
    }

    @Descriptor("List the navigations with their bundles")
    public String navigations() {
        return table(PluginInfo.Kind.NAVIGATION, ViewOptions.NAVIGATION);
    }

    @Descriptor("List every plugin with its state and, if it is not working, why")
    public String plugins() {
        Table table = new Table();
        for (PluginStatus plugin : deployer.plugins()) {
            table.add(
                    plugin.bundleId() < 0 ? "-" : Long.toString(plugin.bundleId()),
                    plugin.state(),
                    plugin.name(),
                    plugin.version(),
                    Stream.concat(
                                    plugin.problems().stream().map(problem -> "PROBLEM: " + gist(problem)),
                                    plugin.provides().stream())
                            .collect(Collectors.joining("; ")));
        }
        return table.toString();
    }

    @Descriptor("Run a plugin's jar, .frag or .java file until Vitrine ends, and upgrade it whenever the file changes")
    public String deploy(@Argument("JAR") String jar) throws IOException {
        PluginStatus plugin = deployer.deploy(Caller.file(jar));
        return Messages.printable(plugin.name() + " " + plugin.version() + ": " + String.join("; ", plugin.provides()));
    }

    @Descriptor("Remove a plugin, leaving its file alone")
    public void undeploy(@Argument("PLUGIN") String name) {
        deployer.undeploy(name);
    }

    /** A shader's whole log has been on standard error; its first line says what is wrong. */
    private static String gist(String problem) {
        return problem.lines().findFirst().orElse("");
    }

    private static String table(List<FormatInfo> formats) {
        Table table = new Table();
        for (FormatInfo format : formats) {
            table.add(
                    format.name(),
                    format.bundle(),
                    format.suffixes().stream().map(suffix -> "." + suffix).collect(Collectors.joining(" ")));
        }
        return table.toString();
    }

    private String table(PluginInfo.Kind kind, Option<String> choice) {
        Table table = new Table();
        for (PluginInfo plugin : viewer.plugins()) {
            if (plugin.kind() == kind) {
                String remark = switch (plugin.state()) {
                    case READY -> plugin.name().equals(view.options().get(choice)) ? "chosen" : "";
                    case OVERRIDDEN -> "overridden";
                    case FAULTY -> "failed: " + gist(plugin.problem());
                };
                table.add(plugin.name(), plugin.bundle(), remark);
            }
        }
        return table.toString();
    }
}
