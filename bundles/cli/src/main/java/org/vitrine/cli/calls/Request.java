package org.vitrine.cli.calls;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a client says of itself. On the pipe each field ends in a zero byte, the words follow their count, and an empty
 * field ends the environment.
 *
 * @param installation the folder that the client's {@code bin/vitrine} belongs to
 * @param errorsAtTerminal whether its standard error is a terminal
 */
public record Request(
        String installation,
        String folder,
        String umask,
        boolean errorsAtTerminal,
        List<String> words,
        Map<String, String> environment) {
    private static final Charset NAMES = Charset.forName(System.getProperty("sun.jnu.encoding"));

    static Request read(InputStream in) throws IOException {
        String umask = field(in).strip();
        String installation = field(in);
        String folder = field(in);
        boolean terminal = !field(in).isEmpty();
        List<String> words = new ArrayList<>();
        try {
            for (int left = Integer.parseInt(field(in)); left > 0; left--) {
                words.add(field(in));
            }
        } catch (NumberFormatException e) {
            throw new IOException("the request is damaged", e);
        }
        Map<String, String> environment = new HashMap<>();
        for (String entry = field(in); !entry.isEmpty(); entry = field(in)) {
            String[] parts = entry.split("=", 2);
            environment.put(parts[0], parts[parts.length - 1]);
        }
        return new Request(installation, folder, umask, terminal, List.copyOf(words), Map.copyOf(environment));
    }

    private static String field(InputStream in) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int b = in.read(); b != 0; b = in.read()) {
            if (b < 0) {
                throw new EOFException();
            }
            bytes.write(b);
        }
        return bytes.toString(NAMES);
    }
}
