package org.vitrine.formats.common.ply;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.data.NumberType;
import org.vitrine.formats.common.text.Encodings;

/** The text at the start of every PLY file. */
public final class PlyHeader {
    private static final int LONGEST_LINE = 1 << 20;

    public final List<Element> elements = new ArrayList<>();
    public final List<String> textureFiles = new ArrayList<>();

    private final SceneSource source;
    private final InputStream in;
    private @Nullable ByteOrder order;
    private long length;
    private int line;
    private boolean loneReturns;

    public PlyHeader(SceneSource source) throws IOException {
        this.source = source;
        this.in = new BufferedInputStream(source.open());
        if (!hasMagic(source)) {
            throw MalformedSceneException.atLine(
                    source.name(), 1, "expected 'ply': the file is no PLY, or is truncated");
        }
        boolean more = true;
        while (more) {
            more = parse(readLine());
        }
        checkCounts();
    }

    public static boolean hasMagic(SceneSource source) {
        String head = Encodings.head(source.head()).stripLeading();
        return head.regionMatches(true, 0, "ply", 0, 3) && head.length() > 3 && head.charAt(3) <= ' ';
    }

    /** Returns the byte order of a binary file, and nothing for ASCII. */
    public Optional<ByteOrder> order() {
        return Optional.ofNullable(order);
    }

    /** Returns the offset of the first row. */
    public long length() {
        return length;
    }

    private boolean parse(String text) throws IOException {
        String[] words = text.toLowerCase(Locale.ROOT).split("\\s+", -1);
        switch (words[0]) {
            case "end_header" -> {
                return false;
            }
            case "format" ->
                order = switch (words.length > 1 ? words[1] : "") {
                    case "ascii" -> null;
                    case "binary_little_endian" -> ByteOrder.LITTLE_ENDIAN;
                    case "binary_big_endian" -> ByteOrder.BIG_ENDIAN;
                    default -> throw error("expected ascii, binary_little_endian or binary_big_endian");
                };
            case "element" -> {
                if (words.length < 3 || !words[2].matches("\\d{1,18}")) {
                    throw error("expected 'element NAME COUNT'");
                }
                elements.add(new Element(words[1], Long.parseLong(words[2]), new ArrayList<>()));
            }
            case "property" -> property(words);
            case "comment" -> {
                if (words.length > 2 && words[1].equals("texturefile")) {
                    textureFiles.add(text.split("\\s+", 3)[2]);
                }
            }
            case "", "ply", "obj_info" -> {}
            default -> {
                // A declaration that went unread would change the meaning of the data.
                if (text.contains("property") || text.contains("element")) {
                    throw error("expected a header keyword, but found '" + words[0] + "'");
                }
                source.warn("line " + line + " of the header is not understood, and is ignored");
            }
        }
        return true;
    }

    private void property(String[] words) throws IOException {
        boolean list = words.length > 1 && words[1].equals("list");
        if (elements.isEmpty()) {
            throw error("a property comes before any element");
        } else if (words.length < (list ? 5 : 3)) {
            throw error("expected 'property TYPE NAME' or 'property list TYPE TYPE NAME'");
        }
        elements.get(elements.size() - 1)
                .properties()
                .add(
                        list
                                ? new Element.Property(words[4], type(words[3]), type(words[2]))
                                : new Element.Property(words[2], type(words[1]), null));
    }

    private NumberType type(String name) throws IOException {
        return NumberType.named(name).orElseThrow(() -> error("'" + name + "' is no type of number"));
    }

    private void checkCounts() throws IOException {
        elements.removeIf(element -> element.properties().isEmpty());
        long left = source.size() - length + (order == null ? 1 : 0);
        for (Element element : elements) {
            long rowBytes = order == null ? 2L * element.properties().size() : element.smallestRowBytes();
            if (element.count() > left / rowBytes) {
                throw new MalformedSceneException(
                        source.name(),
                        "the file is truncated: the header counts " + element.count() + " of '" + element.name()
                                + "', but the file ends at byte " + source.size());
            }
            source.options().limits().checkElements(source.name(), element.count(), "rows of '" + element.name() + "'");
            left -= element.count() * rowBytes;
        }
    }

    private String readLine() throws IOException {
        line++;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int b;
        while ((b = in.read()) != '\n' && b != '\r') {
            if (b < 0) {
                throw error("the file is truncated: it ends before 'end_header'");
            } else if (bytes.size() > LONGEST_LINE) {
                throw error("expected 'end_header'");
            }
            bytes.write(b);
        }
        length += bytes.size() + 1;
        // Where lines end in a lone CR, a byte 10 after the last one is data.
        if (b == '\r' && !loneReturns) {
            in.mark(1);
            if (in.read() == '\n') {
                length++;
            } else {
                in.reset();
                loneReturns = line == 1;
            }
        }
        return Encodings.name(bytes.toByteArray(), 0, bytes.size())
                .replace("\uFEFF", "")
                .replace('\u00A0', ' ')
                .strip();
    }

    private MalformedSceneException error(String problem) {
        return MalformedSceneException.atLine(source.name(), line, problem);
    }
}
