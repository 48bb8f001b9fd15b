package org.vitrine.formats.usd;

import java.io.IOException;
import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.WholeFile;

/** Reads the tables of the binary format, usdc, into specs. */
final class Crate {
    private static final int OLDEST = 4;
    private static final int TABLE_OF_CONTENTS = 16;
    private final SceneSource source;
    private final ByteBuffer file;
    private final Map<String, Integer> sections = new HashMap<>();
    private String[] tokens = new String[0];
    private int[] strings = new int[0];
    private String[] paths = new String[0];
    private Spec[] specs = new Spec[0];

    private record Branch(int entry, Spec parent, String path) {}

    private Crate(SceneSource source) throws IOException {
        this.source = source;
        this.file = ByteBuffer.wrap(WholeFile.read(source, 0));
    }

    static Spec read(SceneSource source) throws IOException {
        try {
            return new Crate(source).toRoot();
        } catch (BufferUnderflowException
                | BufferOverflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | ArithmeticException e) {
            throw new MalformedSceneException(
                    source.name(), "the file is truncated or damaged: its tables point outside their data");
        }
    }

    /** Returns the second number of the format's version, whose first is 0. */
    int version() {
        return file.get(9);
    }

    ByteBuffer at(long offset) {
        return file.duplicate().order(ByteOrder.LITTLE_ENDIAN).position(Math.toIntExact(offset));
    }

    String token(int index) {
        return tokens[index];
    }

    String string(int index) {
        return tokens[strings[index]];
    }

    String path(int index) {
        return paths[index];
    }

    /** Checks a count against the limits, and against the most that the rest of the file could hold. */
    int count(long claimed, ByteBuffer in, boolean packed) throws IOException {
        if (claimed < 0 || claimed > in.remaining() * (packed ? 4L * Packing.MOST_GROWTH : 1)) {
            throw new MalformedSceneException(
                    source.name(), "the file is truncated or damaged: it is too short for " + claimed + " values");
        }
        source.options().limits().checkElements(source.name(), claimed, "values");
        return Math.toIntExact(claimed);
    }

    private ByteBuffer section(String name) {
        return at(sections.getOrDefault(name, -1));
    }

    private Spec toRoot() throws IOException {
        if (file.get(8) != 0 || version() < OLDEST) {
            throw new MalformedSceneException(
                    source.name(), "usdc version " + file.get(8) + "." + version() + " is not supported");
        }
        ByteBuffer contents = at(at(TABLE_OF_CONTENTS).getLong());
        for (long left = contents.getLong(); left > 0; left--) {
            byte[] name = new byte[16];
            contents.get(name);
            sections.put(new String(name, StandardCharsets.US_ASCII).trim(), Math.toIntExact(contents.getLong()));
            contents.getLong();
        }
        ByteBuffer names = section("TOKENS");
        names.getLong();
        tokens = StandardCharsets.UTF_8
                .decode(Packing.bytes(names, names.getLong()))
                .toString()
                .split("\0", -1);
        ByteBuffer texts = section("STRINGS");
        strings = new int[count(texts.getLong(), texts, false)];
        texts.asIntBuffer().get(strings);
        Spec root = readPaths();
        readFields();
        return root;
    }

    /** The paths are a tree in depth-first order. A jump of -1 means a child, 0 a sibling, and more than 0 both. */
    private Spec readPaths() throws IOException {
        ByteBuffer in = section("PATHS");
        paths = new String[count(in.getLong(), in, true)];
        specs = new Spec[paths.length];
        Arrays.fill(paths, "");
        int count = count(in.getLong(), in, true);
        int[] numbers = Packing.integers(in, count);
        int[] names = Packing.integers(in, count);
        int[] jumps = Packing.integers(in, count);
        Spec root = new Spec();
        Deque<Branch> pending = new ArrayDeque<>(List.of(new Branch(0, root, "")));
        for (int visits = 0; !pending.isEmpty() && visits < count; visits++) {
            Branch branch = pending.pop();
            int entry = branch.entry;
            String name = entry == 0 ? "" : token(Math.abs(names[entry]));
            boolean variant = name.startsWith("{");
            Spec spec = entry == 0
                    ? root
                    : Spec.in(
                            names[entry] < 0
                                    ? branch.parent.properties
                                    : variant ? branch.parent.variants : branch.parent.children,
                            name);
            String path = entry == 0 || variant ? branch.path : branch.path + (names[entry] < 0 ? "." : "/") + name;
            source.options()
                    .limits()
                    .checkNesting(
                            source.name(), path.chars().filter(c -> c == '/').count());
            specs[numbers[entry]] = spec;
            paths[numbers[entry]] = path;
            if (jumps[entry] >= 0) {
                pending.push(new Branch(entry + Math.max(1, jumps[entry]), branch.parent, branch.path));
            }
            if (jumps[entry] > 0 || jumps[entry] == -1) {
                pending.push(new Branch(entry + 1, spec, path));
            }
        }
        return root;
    }

    private void readFields() throws IOException {
        ByteBuffer in = section("FIELDS");
        int[] names = Packing.integers(in, count(in.getLong(), in, true));
        ByteBuffer encoded = Packing.bytes(in, 8L * names.length);
        in = section("FIELDSETS");
        int[] sets = Packing.integers(in, count(in.getLong(), in, true));
        in = section("SPECS");
        int[] owners = Packing.integers(in, count(in.getLong(), in, true));
        int[] firsts = Packing.integers(in, owners.length);
        CrateValues values = new CrateValues(this);
        for (int i = 0; i < owners.length; i++) {
            source.progress(0.5 * i / owners.length);
            Spec spec = specs[owners[i]];
            for (int at = firsts[i]; spec != null && sets[at] >= 0; at++) {
                spec.fields.put(token(names[sets[at]]), values.decode(encoded.getLong(8 * sets[at])));
            }
        }
    }
}
