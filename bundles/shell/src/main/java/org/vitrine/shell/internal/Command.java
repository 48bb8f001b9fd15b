package org.vitrine.shell.internal;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.felix.gogo.runtime.Reflective;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;

/**
 * One of our commands: the methods of one name. Gogo hands a function its words as typed, where it would hand a plain
 * method a number for a file named {@code 007} and nothing for a node named {@code null}.
 */
record Command(Object target, String name) implements Function {
    @Override
    public @Nullable Object execute(CommandSession session, List<Object> arguments) throws Exception {
        try {
            return Reflective.invoke(session, target, name, arguments);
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

    List<Method> methods() {
        return Help.methods(target, name);
    }
}
