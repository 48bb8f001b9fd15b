package org.vitrine.formats.vrml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.WholeFile;
import org.vitrine.formats.common.scene.Omissions;

/** Reads the nodes of a file. A prototype's body is read again for each instance, with that instance's values. */
final class Parser {
    private static final Set<String> DECLARATIONS = Set.of("field", "exposedField", "eventIn", "eventOut");
    private static final int DEEPEST = 200;
    /** How many bytes of prototypes may be read again for each byte of the file. */
    private static final int MOST_GROWTH = 1000;

    private record Prototype(Element defaults, int body) {}

    private final SceneSource source;
    private final Omissions omissions;
    private final Tokens in;
    private final Map<String, Prototype> prototypes = new HashMap<>();
    private Map<String, Element> named = new HashMap<>();
    private Element arguments = new Element("");
    private int depth;
    private long elements;
    private long expanded;

    Parser(SceneSource source, Omissions omissions) throws IOException {
        this.source = source;
        this.omissions = omissions;
        this.in = new Tokens(source.name(), WholeFile.read(source, 0));
    }

    /** Returns a group of the file's nodes. */
    Element parse() throws IOException {
        Element top = new Element("Group");
        while (in.peek() >= 0) {
            statement(in.word(), top.field("children").nodes);
        }
        return top;
    }

    private void statement(String word, List<Element> dest) throws IOException {
        switch (word) {
            case "DEF" -> {
                String name = in.word();
                Element element = node(in.word());
                element.name = name;
                // The name is known only from here on, so no node can contain itself.
                named.put(name, element);
                dest.add(element);
            }
            case "USE" -> {
                String name = in.word();
                Element element = named.get(name);
                if (element == null) {
                    source.warn("USE " + Messages.printable(name) + " is left out: no finished node has that name");
                } else {
                    dest.add(element);
                }
            }
            case "PROTO" -> prototype();
            case "EXTERNPROTO" -> {
                in.word();
                declarations(false);
                value();
            }
            case "ROUTE" -> {
                in.word();
                in.word();
                in.word();
                omissions.add("animation routes");
            }
            case "NULL" -> {}
            default -> dest.add(node(word));
        }
    }

    private Element node(String type) throws IOException {
        in.require('{');
        enter();
        Element element = new Element(type);
        while (!in.take('}')) {
            String word = in.word();
            if (DECLARATIONS.contains(word)) {
                declaration(word, element, true);
            } else if (startsStatement(word)) {
                statement(word, element.field("children").nodes);
            } else {
                Element.Field value = value();
                element.fields.put(word, value);
            }
        }
        element.fields
                .values()
                .removeIf(field -> field.numbers.length == 0 && field.words.isEmpty() && field.nodes.isEmpty());
        Prototype prototype = prototypes.get(type);
        Element result = prototype == null ? element : instance(prototype, element);
        depth--;
        return result;
    }

    private void enter() throws IOException {
        source.options().limits().checkNesting(source.name(), ++depth);
        source.options().limits().checkNodes(source.name(), ++elements);
        source.progress(0.7 * in.position() / in.length());
        if (depth > DEEPEST) {
            throw in.fault("nodes are nested more than " + DEEPEST + " deep");
        }
    }

    private boolean startsStatement(String word) {
        return switch (word) {
            case "DEF", "USE", "PROTO", "EXTERNPROTO", "ROUTE", "NULL" -> true;
            default -> in.peek() == '{';
        };
    }

    private Element.Field value() throws IOException {
        Element.Field field = new Element.Field();
        boolean list = in.take('[');
        boolean mask = !list && in.take('(');
        int count = 0;
        while (!(list && in.take(']')) && !(mask && in.take(')'))) {
            if (in.atNumber()) {
                if (count == field.numbers.length) {
                    source.options().limits().checkElements(source.name(), count, "numbers in a field");
                    field.numbers = Arrays.copyOf(field.numbers, 4 + count + count / 2);
                }
                field.numbers[count++] = in.number();
            } else if (in.take('"')) {
                field.words.add(in.string());
            } else if (!in.take('|')) {
                String word = in.word();
                if (word.equals("IS")) {
                    return arguments.field(in.word());
                } else if (startsStatement(word)) {
                    statement(word, field.nodes);
                } else {
                    field.words.add(word);
                }
            }
            if (!list && !mask && !(count > 0 && in.atNumber())) {
                break;
            }
        }
        field.numbers = Arrays.copyOf(field.numbers, count);
        return field;
    }

    private Element declarations(boolean withValues) throws IOException {
        Element declared = new Element("");
        in.require('[');
        while (!in.take(']')) {
            declaration(in.word(), declared, withValues);
        }
        return declared;
    }

    private void declaration(String kind, Element dest, boolean withValue) throws IOException {
        in.word();
        String name = in.word();
        if (withValue && !kind.startsWith("event")) {
            dest.fields.put(name, value());
        }
    }

    private void prototype() throws IOException {
        enter();
        String name = in.word();
        Element defaults = declarations(true);
        in.require('{');
        Prototype prototype = new Prototype(defaults, in.position());
        prototypes.remove(name);
        body(defaults);
        prototypes.put(name, prototype);
        depth--;
    }

    private Element instance(Prototype prototype, Element given) throws IOException {
        Element values = prototype.defaults.as("");
        values.fields.putAll(given.fields);
        int resume = in.position();
        in.seek(prototype.body);
        Element first = body(values);
        expanded += in.position() - prototype.body;
        if (expanded > (long) MOST_GROWTH * in.length()) {
            throw in.fault("prototypes make the file more than " + MOST_GROWTH + " times as long");
        }
        in.seek(resume);
        return first;
    }

    /** Reads a prototype's body, which has names of its own, and returns its first node. */
    private Element body(Element values) throws IOException {
        Map<String, Element> outerNames = named;
        Element outerArguments = arguments;
        named = new HashMap<>();
        arguments = values;
        List<Element> nodes = new ArrayList<>();
        while (!in.take('}')) {
            statement(in.word(), nodes);
        }
        named = outerNames;
        arguments = outerArguments;
        return nodes.isEmpty() ? new Element("Group") : nodes.get(0);
    }
}
