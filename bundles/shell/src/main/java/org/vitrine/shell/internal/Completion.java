package org.vitrine.shell.internal;

import java.io.File;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandSession;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.vitrine.api.format.Messages;
import org.vitrine.api.option.Option;
import org.vitrine.api.scene.Clip;
import org.vitrine.api.scene.Node;
import org.vitrine.api.tool.Tools;
import org.vitrine.api.view.Action;
import org.vitrine.api.view.View;
import org.vitrine.api.view.Viewer;
import org.vitrine.deploy.Deployer;
import org.vitrine.deploy.PluginStatus;
import org.vitrine.operations.Choices;
import org.vitrine.operations.TypedValues;

/** Offers commands, and values by the {@link Argument} name of the parameter under the cursor. */
final class Completion implements Completer {
    private static final String STEP = "::";

    private final CommandSession session;
    private final View view;
    private final Viewer viewer;
    private final Deployer deployer;

    Completion(CommandSession session, View view, Viewer viewer, Deployer deployer) {
        this.session = session;
        this.view = view;
        this.viewer = viewer;
        this.deployer = deployer;
    }

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        String typed =
                line.word().substring(0, Math.min(line.wordCursor(), line.word().length()));
        offers(line.words(), line.wordIndex(), typed)
                .filter(offer -> offer.equals(Messages.printable(offer)))
                .distinct()
                .forEach(offer -> {
                    boolean whole = !offer.endsWith("/") && !offer.endsWith(STEP);
                    candidates.add(new Candidate(offer, offer, null, null, null, null, whole));
                });
    }

    private Stream<String> offers(List<String> words, int index, String typed) {
        String label = index == 0 ? "COMMAND" : label(words.get(0), index - 1);
        return switch (label) {
            case "COMMAND" ->
                Shell.getCommands(session).stream().map(name -> typed.contains(":") ? name : Help.unscoped(name));
            case "FILE", "JAR" -> files(typed);
            case "PATH" -> view.query(() -> nodes(typed)).stream();
            case "OPTION" -> viewer.options().stream().map(Option::name);
            case "SETTING" -> Choices.of(viewer, words.get(1)).stream();
            case "EFFECT", "STEREO", "NAVIGATION" -> Choices.of(viewer, label.toLowerCase(Locale.ROOT)).stream();
            case "PLUGIN" ->
                deployer.plugins().stream().filter(plugin -> !plugin.builtIn()).map(PluginStatus::name);
            case "MODEL" -> view.locations().stream();
            case "TOOL" -> view.tools().all().stream().map(Tools.Entry::name);
            case "VERB" -> StoreCommands.PLUGIN_VERBS.stream();
            case "CHANGE" -> StoreCommands.REPOSITORY_VERBS.stream();
            case "ASPECT" -> CameraCommands.ASPECTS.stream();
            case "ACTION" -> view.actions().stream().map(Action::name);
            case "CLIP" -> view.scene().clips().stream().map(Clip::name);
            default -> Stream.of();
        };
    }

    /** Returns the name of a command's parameter. Commands of other bundles are offered files. */
    private String label(String command, int index) {
        String scoped = Shell.resolve(session, command);
        for (Method method : Help.methods(session, scoped)) {
            Parameter[] parameters = method.getParameters();
            int at = method.isVarArgs() ? Math.min(index, parameters.length - 1) : index;
            Argument argument = at < parameters.length ? parameters[at].getAnnotation(Argument.class) : null;
            if (argument != null) {
                return argument.value();
            }
        }
        return scoped.startsWith(Session.SCOPE + ":") ? "" : "FILE";
    }

    private static Stream<String> files(String typed) {
        String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
        File[] children = new File(folder.isEmpty() ? "." : TypedValues.home(folder)).listFiles();
        return Stream.of(children == null ? new File[0] : children)
                .filter(child -> !child.isHidden() || typed.startsWith(folder + "."))
                .map(child -> folder + child.getName() + (child.isDirectory() ? "/" : ""));
    }

    /** Returns the next step of each path that starts as typed. Unnamed nodes are no steps. */
    private List<String> nodes(String typed) {
        String above = typed.contains(STEP) ? typed.substring(0, typed.lastIndexOf(STEP) + STEP.length()) : "";
        Node root = view.scene().root();
        Deque<Node> open = new ArrayDeque<>();
        (above.isEmpty() ? Optional.of(root) : root.find(above)).ifPresent(node -> open.addAll(node.children()));
        Set<Node> seen = new HashSet<>();
        List<String> paths = new ArrayList<>();
        while (!open.isEmpty()) {
            Node node = open.remove();
            if (!node.name().isEmpty()) {
                paths.add(above + node.name() + (node.children().isEmpty() ? "" : STEP));
            } else if (seen.add(node)) {
                open.addAll(node.children());
            }
        }
        return paths;
    }
}
