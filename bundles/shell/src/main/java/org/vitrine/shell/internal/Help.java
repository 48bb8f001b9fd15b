package org.vitrine.shell.internal;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.gogo.runtime.CommandProxy;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;

/** Describes the commands that are registered now, whoever provides them. */
public final class Help {
    private final CommandSession session;

    Help(CommandSession session) {
        this.session = session;
    }

    @Descriptor("List the commands")
    public String help() {
        Table ours = new Table();
        Map<String, Set<String>> others = new TreeMap<>();
        for (String command : new TreeSet<>(Shell.getCommands(session))) {
            String scope = command.substring(0, command.indexOf(':'));
            if (scope.equals(Session.SCOPE)) {
                describe(command, ours);
            } else {
                others.computeIfAbsent(scope, key -> new TreeSet<>()).add(unscoped(command));
            }
        }
        List<String> lines = new ArrayList<>(List.of(ours.toString(), ""));
        others.forEach((scope, names) -> lines.add(scope + ": " + String.join(" ", names)));
        return String.join("\n", lines);
    }

    @Descriptor("Describe one command")
    public String help(@Argument("COMMAND") String name) {
        String command = Shell.resolve(session, name);
        if (!Shell.getCommands(session).contains(command)) {
            throw new IllegalArgumentException("unknown command: " + name);
        }
        Table table = new Table();
        describe(command, table);
        return table.toString();
    }

    private void describe(String command, Table table) {
        String name = unscoped(command);
        List<Method> methods = methods(session, command);
        if (methods.isEmpty()) {
            table.add(name, "Try " + name + " --help");
        }
        for (Method method : methods) {
            Descriptor descriptor = method.getAnnotation(Descriptor.class);
            table.add(synopsis(name, method), descriptor == null ? "" : descriptor.value());
        }
    }

    static String unscoped(String command) {
        return command.substring(command.indexOf(':') + 1);
    }

    /** Returns the methods behind a scoped command name, shortest first. */
    static List<Method> methods(CommandSession session, String command) {
        if (!(session.get(command) instanceof CommandProxy proxy)) {
            return List.of();
        }
        try {
            Object target = proxy.getTarget();
            if (target instanceof Command ours) {
                return ours.methods();
            }
            return target == null ? List.of() : methods(target, unscoped(command));
        } finally {
            proxy.ungetTarget();
        }
    }

    static List<Method> methods(Object target, String name) {
        return Arrays.stream(target.getClass().getMethods())
                .filter(method -> method.getName().equalsIgnoreCase(name))
                .sorted(Comparator.comparingInt(Method::getParameterCount))
                .toList();
    }

    static String synopsis(String name, Method method) {
        StringBuilder synopsis = new StringBuilder(name);
        for (Parameter parameter : method.getParameters()) {
            if (parameter.getType() != CommandSession.class) {
                synopsis.append(' ').append(label(parameter));
            }
        }
        return synopsis.toString();
    }

    private static String label(Parameter parameter) {
        Argument argument = parameter.getAnnotation(Argument.class);
        if (argument != null) {
            return argument.value() + (parameter.getType().isArray() ? "..." : "");
        }
        var flag = parameter.getAnnotation(org.apache.felix.service.command.Parameter.class);
        if (flag != null) {
            return "[" + String.join("|", flag.names()) + "]";
        }
        Descriptor descriptor = parameter.getAnnotation(Descriptor.class);
        return descriptor == null
                ? parameter.getType().getSimpleName().toUpperCase(Locale.ROOT)
                : "<" + descriptor.value() + ">";
    }
}
