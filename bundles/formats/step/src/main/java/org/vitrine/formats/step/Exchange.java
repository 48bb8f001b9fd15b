package org.vitrine.formats.step;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.brep.BadShapeException;
import org.vitrine.formats.common.WholeFile;

/** The entities of one file. One pass finds where each starts; its attributes are parsed when they are first needed. */
final class Exchange {
    private final byte[] bytes;
    private final Map<Long, Entity> byNumber = new HashMap<>();
    private final Map<String, List<Entity>> byType = new HashMap<>();

    Exchange(SceneSource source) throws IOException {
        bytes = WholeFile.read(source, 0);
        Syntax in = syntax(bytes.length >= 3 && bytes[0] == (byte) 0xEF ? 3 : 0);
        if (!in.word().equals("ISO-10303-21")) {
            throw new MalformedSceneException(source.name(), "expected a STEP file, which starts with ISO-10303-21");
        }
        while (in.skipStatement()) {
            if (in.take('#')) {
                long number = in.integer();
                if (!in.take('=')) {
                    throw MalformedSceneException.atOffset(source.name(), in.position(), "expected = after #" + number);
                }
                index(number, in);
                if (byNumber.size() % 8192 == 0) {
                    source.options().limits().checkElements(source.name(), byNumber.size(), "entities");
                    source.progress(0.2 * in.position() / bytes.length);
                }
            } else if (in.word().equals("END-ISO-10303-21")) {
                return;
            }
        }
        throw new MalformedSceneException(
                source.name(), "the file is truncated: it does not end with END-ISO-10303-21");
    }

    private void index(long number, Syntax in) {
        int start = in.position();
        String type = in.word();
        Entity entity = new Entity(this, number, type, start);
        byNumber.put(number, entity);
        byType.computeIfAbsent(type, unused -> new ArrayList<>()).add(entity);
    }

    Syntax syntax(int position) {
        return new Syntax(this, bytes, position);
    }

    Entity entity(long number) {
        Entity entity = byNumber.get(number);
        if (entity == null) {
            throw new BadShapeException("#" + number + " does not exist");
        }
        return entity;
    }

    /** Returns the simple entities of some types. The complex ones have the empty type. */
    List<Entity> all(String... types) {
        List<Entity> all = new ArrayList<>();
        for (String type : types) {
            all.addAll(byType.getOrDefault(type, List.of()));
        }
        return all;
    }
}
