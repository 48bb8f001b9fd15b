package org.vitrine.shell.internal;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.gogo.runtime.Reflective;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.vitrine.operations.TypedValues;

/**
 * One of our commands: the methods of one name. Gogo hands a function its words as typed, where it would hand a plain
 * method a number for a file named {@code 007} and nothing for a node named {@code null}.
 */
record Command(Object target, String name) implements Function {
    private static final int STANDARD_OUTPUT = 1;

    @Override
    public @Nullable Object execute(CommandSession session, List<Object> arguments) throws Exception {
        Object result = invoke(session, arguments);
        // Gogo redirects what a command prints, but not what it returns.
        Process process = Process.Utils.current();
        if (result == null || process == null || process.isTty(STANDARD_OUTPUT)) {
            return result;
        }
        session.format(result, Converter.INSPECT).toString().lines().forEach(process.out()::println);
        return null;
    }

    private @Nullable Object invoke(CommandSession session, List<Object> arguments) throws Exception {
        List<Object> values = new ArrayList<>(arguments);
        if (values.contains(null)) {
            throw new IllegalArgumentException(name
                    + " was given a variable with no value; a dot is part of a variable's name, so write ${it}.png");
        }
        if (!values.isEmpty() && values.get(0) instanceof CharSequence word && takesFile()) {
            values.set(0, TypedValues.home(word.toString()));
        }
        try {
            return Reflective.invoke(session, target, name, values);
        } catch (IllegalArgumentException e) {
            if (String.valueOf(e.getMessage()).startsWith("Cannot coerce")) {
                throw new IllegalArgumentException(
                        methods().stream()
                                .map(method -> Help.synopsis(name, method))
                                .collect(Collectors.joining(" | ", "usage: ", "")),
                        e);
            }
            throw e;
        }
    }

    private boolean takesFile() {
        return methods().stream()
                .flatMap(method -> Stream.of(method.getParameters()).limit(1))
                .map(parameter -> parameter.getAnnotation(Argument.class))
                .anyMatch(argument -> argument != null && List.of("FILE", "JAR").contains(argument.value()));
    }

    List<Method> methods() {
        return Help.methods(target, name);
    }
}
