package org.vitrine.formats.usd;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.WholeFile;

/** Reads the text format, usda. */
final class TextLayer {
    private static final Set<String> SPECIFIERS = Set.of("def", "over", "class");
    private static final Set<String> EDITS = Set.of("prepend", "append", "add", "delete", "reorder");
    private static final Set<String> QUALIFIERS = Set.of("custom", "uniform", "varying", "config");
    private static final Map<String, String> LISTS = Map.of(
            "references",
            "references",
            "payload",
            "payload",
            "inherits",
            "inheritPaths",
            "specializes",
            "specializes",
            "variantSets",
            "variantSetNames");
    private static final int DEEPEST = 200;
    private final SceneSource source;
    private final TextTokens in;
    /** The prim that relative paths start from. */
    private String path = "";

    private int depth;

    private TextLayer(SceneSource source) throws IOException {
        this.source = source;
        this.in = new TextTokens(source.name(), WholeFile.read(source, 0));
    }

    static Spec read(SceneSource source) throws IOException {
        TextLayer layer = new TextLayer(source);
        Spec root = new Spec();
        layer.metadata(root);
        while (layer.in.peek() >= 0) {
            layer.statement(root);
        }
        return root;
    }

    private void enter() throws IOException {
        source.options().limits().checkNesting(source.name(), ++depth);
        if (depth > DEEPEST) {
            throw in.expected("at most " + DEEPEST + " levels of nesting");
        }
    }

    private void body(Spec spec) throws IOException {
        enter();
        source.progress(0.5 * in.progress());
        metadata(spec);
        in.require('{');
        while (!in.take('}')) {
            statement(spec);
        }
        depth--;
    }

    private void statement(Spec parent) throws IOException {
        String word = in.word();
        if (SPECIFIERS.contains(word)) {
            String type = in.atString() ? "" : in.word();
            String name = in.quoted();
            Spec prim = Spec.in(parent.children, name);
            prim.fields.put("specifier", word);
            prim.fields.put("typeName", type);
            String outer = path;
            path += "/" + name;
            body(prim);
            path = outer;
        } else if (word.equals("variantSet")) {
            String set = in.quoted();
            in.require('=');
            in.require('{');
            while (!in.take('}')) {
                body(Spec.in(parent.variants, "{" + set + "=" + in.quoted() + "}"));
            }
        } else {
            property(parent, word);
        }
    }

    private void property(Spec prim, String first) throws IOException {
        String edit = EDITS.contains(first) ? first : "";
        String type = edit.isEmpty() ? first : in.word();
        while (QUALIFIERS.contains(type)) {
            type = in.word();
        }
        if (in.take('[')) {
            in.require(']');
        }
        String name = in.peek() == '=' ? type : in.word();
        int dot = name.indexOf('.');
        Spec property = Spec.in(prim.properties, dot < 0 ? name : name.substring(0, dot));
        if (in.take('=')) {
            if (name.endsWith(".timeSamples")) {
                property.fields.put("timeSamples", samples());
            } else if (name.endsWith(".spline")) {
                skipBraces();
                property.fields.put("spline", Spec.BLOCKED);
            } else if (type.equals("rel") || name.endsWith(".connect")) {
                property.edit(type.equals("rel") ? "targetPaths" : "connectionPaths", edit, items(value(false)));
            } else {
                property.fields.put("default", value(false));
            }
        }
        metadata(property);
    }

    private void skipBraces() throws IOException {
        in.require('{');
        for (int open = 1; open > 0; ) {
            int c = in.peek();
            if (c < 0) {
                throw in.expected("}");
            } else if (in.atString()) {
                in.quoted();
            } else {
                in.take((char) c);
                open += c == '{' ? 1 : c == '}' ? -1 : 0;
            }
        }
    }

    private Spec.Samples samples() throws IOException {
        NavigableMap<Double, Object> byTime = new TreeMap<>();
        in.require('{');
        while (!in.take('}')) {
            double time = in.number();
            in.require(':');
            byTime.put(time, value(false));
            in.take(',');
        }
        return new Spec.Samples(byTime);
    }

    private void metadata(Spec spec) throws IOException {
        for (boolean open = in.take('('); open && !in.take(')'); ) {
            if (in.atString()) {
                in.quoted();
                continue;
            }
            String first = in.word();
            String key = EDITS.contains(first) ? in.word() : first;
            in.require('=');
            Object value = value(LISTS.containsKey(key) || key.equals("subLayers"));
            String list = LISTS.get(key);
            if (list != null) {
                spec.edit(list, EDITS.contains(first) ? first : "", items(value));
            } else if (key.equals("relocates") && path.isEmpty()) {
                spec.fields.put("layerRelocates", value);
            } else if (!first.equals("delete")) {
                spec.fields.put(key.equals("variants") ? "variantSelection" : key, value);
            }
        }
    }

    private static List<?> items(Object value) {
        return value instanceof List<?> list
                ? list
                : value instanceof double[] || value.equals(Spec.BLOCKED) ? List.of() : List.of(value);
    }

    /** Takes whether an asset path may be followed by a prim's path and by a layer offset. */
    private Object value(boolean arcs) throws IOException {
        int c = in.peek();
        if (c == '[' || c == '(') {
            return array(arcs);
        } else if (c == '{') {
            return dictionary();
        } else if (in.atNumber()) {
            return new double[] {in.number()};
        } else if (c == '<' || (c == '@' && arcs)) {
            return target(arcs);
        } else if (c == '@' || in.atString()) {
            return in.quoted();
        }
        String word = in.word();
        return switch (word) {
            case "None" -> Spec.BLOCKED;
            case "true", "True" -> new double[] {1};
            case "false", "False" -> new double[] {0};
            default -> word;
        };
    }

    private Spec.Target target(boolean arcs) throws IOException {
        String asset = in.peek() == '@' ? in.quoted() : "";
        String prim = in.peek() == '<' ? absolute(in.quoted()) : "";
        Spec timing = new Spec();
        if (arcs) {
            enter();
            metadata(timing);
            depth--;
        }
        return new Spec.Target(asset, prim, timing.number("offset", 0), timing.number("scale", 1));
    }

    private String absolute(String target) {
        if (target.startsWith("/") || target.isEmpty()) {
            return target;
        }
        String whole = path;
        for (String step : target.split("/", -1)) {
            whole = step.equals("..")
                    ? whole.substring(0, Math.max(0, whole.lastIndexOf('/')))
                    : step.equals(".") ? whole : whole + (step.startsWith(".") ? "" : "/") + step;
        }
        return whole;
    }

    private Object array(boolean arcs) throws IOException {
        DoubleStream.Builder numbers = DoubleStream.builder();
        List<Object> others = new ArrayList<>();
        long count = 0;
        int open = 0;
        do {
            if (in.take('[') || in.take('(')) {
                open++;
            } else if (in.take(']') || in.take(')')) {
                open--;
            } else if (in.atNumber()) {
                numbers.add(in.number());
                source.options().limits().checkElements(source.name(), ++count, "numbers in an array");
            } else if (!in.take(',')) {
                others.add(value(arcs));
            }
        } while (open > 0);
        return others.isEmpty() ? numbers.build().toArray() : others;
    }

    private Map<String, Object> dictionary() throws IOException {
        Map<String, Object> entries = new HashMap<>();
        enter();
        in.require('{');
        while (!in.take('}')) {
            // A relocation is a pair of paths; every other entry starts with a type.
            boolean paths = in.peek() == '<';
            if (!paths) {
                in.word();
            }
            if (in.take('[')) {
                in.require(']');
            }
            String key = paths || in.atString() ? in.quoted() : in.word();
            in.require(paths ? ':' : '=');
            entries.put(key, value(false));
            in.take(',');
        }
        depth--;
        return entries;
    }
}
