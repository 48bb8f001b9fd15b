package org.vitrine.formats.gltf;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.text.Encodings;

/** Streams JSON into {@link Json} objects, which are one flat array each. */
final class JsonReader {
    private static final Object[] EMPTY = {};

    private final SceneSource source;
    private final JsonParser parser;
    private final List<Object> pending = new ArrayList<>();
    private final Deque<Integer> openAt = new ArrayDeque<>();
    private double[] numbers = new double[16];

    private JsonReader(SceneSource source, JsonParser parser) {
        this.source = source;
        this.parser = parser;
    }

    @SuppressWarnings("ByteBufferBackingArray") // SceneSource.read allocates a buffer of exactly these bytes.
    static Json read(SceneSource source, long offset, long length) throws IOException {
        ByteBuffer text = source.read(offset, length);
        byte[] bytes = text.array();
        try {
            return read(source, bytes, text.limit());
        } catch (JsonProcessingException | CharConversionException e) {
            if (!String.valueOf(e.getMessage()).contains("Invalid UTF-8")) {
                throw describe(source, e, text.limit());
            }
        }
        source.warn("the text is not UTF-8, so names were read as Windows-1252");
        bytes = Encodings.name(bytes, 0, text.limit()).getBytes(StandardCharsets.UTF_8);
        try {
            return read(source, bytes, bytes.length);
        } catch (JsonProcessingException | CharConversionException e) {
            throw describe(source, e, bytes.length);
        }
    }

    private static Json read(SceneSource source, byte[] bytes, int length) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Integer.MAX_VALUE)
                        .maxNestingDepth(Integer.MAX_VALUE)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(bytes, 0, length)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new MalformedSceneException(source.name(), "expected a JSON object at the start");
            }
            return new JsonReader(source, parser).readObject();
        }
    }

    private static IOException describe(SceneSource source, IOException failure, int length) {
        if (!(failure instanceof JsonProcessingException e) || e.getLocation() == null) {
            return new MalformedSceneException(source.name(), "the JSON is damaged: " + failure.getMessage());
        }
        JsonLocation at = e.getLocation();
        String problem = e instanceof JsonEOFException || at.getByteOffset() >= length
                ? "the file is truncated: its JSON stops early"
                : "the JSON is damaged at column " + at.getColumnNr() + ": "
                        + e.getOriginalMessage().replaceFirst("(?s)[:(] ?(enable|for |start marker).*", "");
        return MalformedSceneException.atLine(source.name(), at.getLineNr(), problem);
    }

    /** Reads without recursion: values wait on one stack until their container closes. */
    private Json readObject() throws IOException {
        JsonToken token = parser.currentToken();
        while (true) {
            token = token == JsonToken.START_ARRAY ? openArray() : take(token);
            if (token == null) {
                return (Json) pending.get(0);
            }
        }
    }

    /** Handles one token, and returns the next unless the document is complete. */
    private @Nullable JsonToken take(JsonToken token) throws IOException {
        switch (token) {
            case START_OBJECT -> open();
            case END_OBJECT -> pending.add(new Json(close()));
            case END_ARRAY -> pending.add(close());
            case FIELD_NAME -> pending.add(parser.currentName());
            case VALUE_STRING -> pending.add(parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> pending.add(number());
            case VALUE_TRUE, VALUE_FALSE -> pending.add(token == JsonToken.VALUE_TRUE);
            default -> pending.add(Json.NULL);
        }
        return openAt.isEmpty() ? null : parser.nextToken();
    }

    /** Reads an array of numbers whole; any other array is left open. */
    private @Nullable JsonToken openArray() throws IOException {
        int count = 0;
        JsonToken token = parser.nextToken();
        for (; token.isNumeric(); token = parser.nextToken()) {
            if (count == numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * count);
            }
            numbers[count++] = number();
        }
        if (token == JsonToken.END_ARRAY) {
            pending.add(count == 0 ? EMPTY : Arrays.copyOf(numbers, count));
            return parser.nextToken();
        }
        open();
        for (int i = 0; i < count; i++) {
            pending.add(numbers[i]);
        }
        return token;
    }

    private double number() throws IOException {
        boolean small = parser.currentToken() == JsonToken.VALUE_NUMBER_INT
                && parser.getNumberType() == JsonParser.NumberType.INT;
        return small ? parser.getIntValue() : parser.getDoubleValue();
    }

    private void open() throws IOException {
        openAt.push(pending.size());
        source.options().limits().checkNesting(source.name(), openAt.size());
    }

    private Object[] close() {
        Object[] values = new Object[pending.size() - openAt.pop()];
        for (int i = values.length - 1; i >= 0; i--) {
            values[i] = pending.remove(pending.size() - 1);
        }
        return values;
    }
}
