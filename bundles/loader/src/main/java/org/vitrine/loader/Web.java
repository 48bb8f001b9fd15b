package org.vitrine.loader;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.vitrine.api.format.MalformedSceneException;

/**
 * A place on a web server. Nothing named from here reads the disk.
 *
 * @param base the address of the file that names others, after redirects
 * @param modelFolder the address that confined side files must be under
 */
record Web(URI base, URI modelFolder) implements Place {
    private static final int MOST_REDIRECTS = 10;

    static boolean isAddress(String text) {
        return text.regionMatches(true, 0, "http://", 0, 7) || text.regionMatches(true, 0, "https://", 0, 8);
    }

    static Web around(URI model) {
        return new Web(model, model.resolve("."));
    }

    static Source download(String address, Load load) throws IOException {
        Download download = fetch(parse(address), address, anywhere -> true, load);
        // A link such as /download?id=7 often redirects to a name with a telling suffix.
        String hint = Source.suffixOf(String.valueOf(parse(address).getPath())).isEmpty()
                ? download.address().getPath()
                : parse(address).getPath();
        return new Source(address, String.valueOf(hint), download.content(), around(download.address()), load);
    }

    @Override
    public Optional<Source> find(SideName reference, Load load) throws IOException {
        Set<String> candidates = new LinkedHashSet<>();
        if (reference.isWebAddress() || reference.text().startsWith("/")) {
            candidates.add(reference.text());
        }
        for (String candidate : reference.candidates()) {
            // Requests are dear, so a server is asked only for the whole path and for the bare name.
            if (candidate.equals(reference.text()) || !candidate.contains("/")) {
                candidates.add("./" + candidate.replace("#", "%23"));
            }
        }
        Predicate<URI> allowed = address -> !load.options().confined() || isInModelFolder(address);
        for (String candidate : candidates.stream().limit(3).toList()) {
            URI address = base.resolve(parse(candidate));
            try {
                return Optional.of(load.sideFile(address, () -> {
                    Download download = fetch(address, reference.text(), allowed, load);
                    return new Source(
                            reference.text(), download.content(), new Web(download.address(), modelFolder), load);
                }));
            } catch (FileNotFoundException e) {
                // The next spelling may be the right one.
            }
        }
        return Optional.empty();
    }

    private boolean isInModelFolder(URI address) {
        return address.normalize().toString().startsWith(modelFolder.toString())
                && !("/" + address.getPath().replace('\\', '/') + "/").contains("/../");
    }

    /** Parses an address as a browser would, escaping what may not stand in one. */
    static URI parse(String address) throws IOException {
        StringBuilder escaped = new StringBuilder();
        for (byte b : address.replaceAll("%(?!\\p{XDigit}{2})", "%25").getBytes(StandardCharsets.UTF_8)) {
            boolean bracketInPath =
                    (b == '[' || b == ']') && !escaped.toString().matches("(?i)https?://[^/]*");
            if (b <= ' ' || b == 127 || "\"<>\\^`{|}".indexOf(b) >= 0 || bracketInPath) {
                escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            } else {
                escaped.append((char) b);
            }
        }
        try {
            return new URI(escaped.toString());
        } catch (URISyntaxException e) {
            throw new IOException("not a valid address (" + e.getReason() + ")", e);
        }
    }

    private record Download(URI address, Content content) {}

    private static Download fetch(URI first, String name, Predicate<URI> allowed, Load load) throws IOException {
        URI address = first;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            if (!isAddress(address.toString())) {
                throw new AccessDeniedException(null, null, "it leads to " + address + ", which is not a web address");
            } else if (!allowed.test(address)) {
                throw new AccessDeniedException(null, null, "it is outside the model's folder");
            }
            HttpURLConnection connection = connect(address, load);
            try {
                int status = status(connection, load);
                String next = connection.getHeaderField("Location");
                if (status / 100 == 3 && next != null) {
                    address = address.resolve(parse(next));
                } else if (status == HttpURLConnection.HTTP_OK) {
                    return new Download(address, body(connection, name, load));
                } else {
                    String answer = "the server answered " + status + " " + connection.getResponseMessage();
                    throw status / 100 == 4 ? new FileNotFoundException(answer) : new IOException(answer);
                }
            } finally {
                connection.disconnect();
            }
        }
        throw new IOException("the server redirected more than " + MOST_REDIRECTS + " times");
    }

    private static HttpURLConnection connect(URI address, Load load) throws IOException {
        if (address.getHost() == null) {
            throw new IOException("the address names no server");
        }
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
        int timeout = (int)
                Math.min(Integer.MAX_VALUE, load.options().limits().timeout().toMillis());
        connection.setConnectTimeout(timeout);
        connection.setReadTimeout(timeout);
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("User-Agent", "Vitrine");
        connection.setRequestProperty("Accept", "*/*");
        // A kept connection would leave a JDK thread running after Vitrine has closed.
        connection.setRequestProperty("Connection", "close");
        return connection;
    }

    /** Waits for the answer. A socket ignores interrupts, so a load that ends meanwhile closes it. */
    private static int status(HttpURLConnection connection, Load load) throws IOException {
        AtomicBoolean waiting = new AtomicBoolean(true);
        load.closeAtEnd(() -> {
            if (waiting.get()) {
                connection.disconnect();
            }
        });
        try {
            return connection.getResponseCode();
        } finally {
            waiting.set(false);
        }
    }

    private static Content body(HttpURLConnection connection, String name, Load load) throws IOException {
        long promised = connection.getContentLengthLong();
        load.options().limits().checkUnpacked(name, promised);
        try (InputStream in = new WatchedStream(connection.getInputStream(), promised, load)) {
            Content content = Content.drain(in, name, load);
            if (content.size() < promised) {
                throw new MalformedSceneException(
                        name, "the download is truncated: " + content.size() + " of " + promised + " bytes arrived");
            }
            return content;
        }
    }
}
