package org.vitrine.formats.dxf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.text.Encodings;

/** Gathers the groups of a file into entities, keeping those that bear on shape, colour and layer. */
final class Entities {
    private static final Set<String> UNREAD_SECTIONS = Set.of("CLASSES", "OBJECTS", "THUMBNAILIMAGE", "ACDSDATA");
    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");

    private final SceneSource source;
    private final Groups groups;
    private @Nullable Charset codePage;
    private @Nullable Entity next;
    private String nextType = "";
    private boolean unread;
    private int count;

    Entities(SceneSource source, Groups groups) throws IOException {
        this.source = source;
        this.groups = groups;
        read();
        next = read();
    }

    /** Names the Windows code page of names that are not UTF-8, as the header does: {@code ANSI_1251}. */
    void setCodePage(String name) {
        String number = name.replaceAll("\\D", "");
        codePage = Stream.of("windows-" + number, "ms" + number, "cp" + number)
                .filter(Charset::isSupported)
                .findFirst()
                .map(Charset::forName)
                .orElse(null);
    }

    /** Tells whether the next entity is of a type. */
    boolean isAt(String type) {
        return next != null && next.type().equals(type);
    }

    boolean hasEnded() {
        return next == null;
    }

    /** Returns the next entity, or null if the file ends before that is whole. */
    @Nullable
    Entity take() throws IOException {
        Entity taken = next;
        next = taken == null || taken.type().equals("EOF") ? null : read();
        if (++count % 1024 == 0) {
            source.progress(0.9 * groups.offset() / source.size());
        }
        return taken;
    }

    private @Nullable Entity read() throws IOException {
        Entity entity = new Entity(nextType, groups.offset());
        if (nextType.equals("EOF")) {
            return entity;
        }
        unread &= !nextType.equals("SECTION");
        for (int code; (code = groups.next()) != 0; ) {
            if (code < 0) {
                boolean whole = nextType.equals("ENDSEC");
                nextType = "";
                return whole ? entity : null;
            } else if (!unread && code <= 9 && code != 5) {
                entity.add(code, string());
                unread = code == 2 && nextType.equals("SECTION") && UNREAD_SECTIONS.contains(entity.text(2));
            } else if (!unread && isNumber(code)) {
                entity.add(code, groups.number());
            }
        }
        nextType = string().toUpperCase(Locale.ROOT);
        return entity;
    }

    private static boolean isNumber(int code) {
        return (code >= 10 && code < 100) || (code >= 210 && code <= 230) || code == 420 || code == 440;
    }

    private String string() {
        ByteBuffer bytes = groups.bytes();
        int from = bytes.arrayOffset() + bytes.position();
        String string = new String(bytes.array(), from, bytes.remaining(), StandardCharsets.UTF_8);
        if (string.indexOf('\uFFFD') >= 0) {
            string = codePage == null
                    ? Encodings.name(bytes.array(), from, bytes.remaining())
                    : codePage.decode(bytes).toString();
        }
        return string.indexOf('\\') < 0
                ? string
                : ESCAPE.matcher(string)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
