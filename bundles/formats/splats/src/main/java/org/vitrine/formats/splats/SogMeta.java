package org.vitrine.formats.splats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;

/** The {@code meta.json} of SOG, flattened: each path such as {@code /means/mins} has the values at or in it. */
final class SogMeta {
    private final SceneSource source;
    private final Map<String, List<String>> values = new HashMap<>();

    SogMeta(SceneSource source) throws IOException {
        this.source = source;
        try (JsonParser json = new JsonFactory().createParser(source.open())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token.isScalarValue()) {
                    String path =
                            json.getParsingContext().pathAsPointer().toString().replaceFirst("/\\d+$", "");
                    values.computeIfAbsent(path, unused -> new ArrayList<>()).add(json.getText());
                }
            }
        } catch (JsonProcessingException e) {
            throw new MalformedSceneException(
                    source.name(), "the JSON is damaged or truncated: " + e.getOriginalMessage());
        } catch (CharConversionException e) {
            throw new MalformedSceneException(source.name(), "expected JSON, but the file is no text");
        }
    }

    boolean has(String path) {
        return values.containsKey(path);
    }

    List<String> texts(String path, int least) throws IOException {
        List<String> found = values.getOrDefault(path, List.of());
        if (found.size() < least) {
            throw new MalformedSceneException(source.name(), "expected " + least + " or more values at " + path);
        }
        return found;
    }

    /** Takes null, which is written for an unused entry of a codebook, as 0. */
    double[] numbers(String path, int least) throws IOException {
        try {
            return texts(path, least).stream()
                    .mapToDouble(text -> text.equals("null") ? 0 : Double.parseDouble(text))
                    .toArray();
        } catch (NumberFormatException e) {
            throw new MalformedSceneException(source.name(), "expected numbers at " + path);
        }
    }
}
