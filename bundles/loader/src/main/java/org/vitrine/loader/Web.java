package org.vitrine.loader;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.Messages;

/**
 * A place on a web server. Nothing named from here reads the disk.
 *
 * @param base the address of the file that names others, after redirects
 * @param modelFolder the address that confined side files must be under
 * @param http the client that fetched the model, unless a program handed over its bytes
 */
record Web(URI base, URI modelFolder, @Nullable Http http) implements Place {

    static Web around(URI model) {
        return new Web(model, withoutLogin(model).resolve("."), null);
    }

    static Source download(String address, Load load) throws IOException {
        Http http = new Http(load);
        String name = Messages.printable(address);
        Http.Download download = http.fetch(parse(address), name, anywhere -> true);
        // A link such as /download?id=7 often redirects to a name with a telling suffix.
        String hint = Source.suffixOf(String.valueOf(parse(address).getPath())).isEmpty()
                ? download.address().getPath()
                : parse(address).getPath();
        Web place = new Web(download.address(), download.address().resolve("."), http);
        return new Source(name, String.valueOf(hint), download.content(), place, load);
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
            URI address = resolve(base, parse(candidate));
            try {
                return Optional.of(load.sideFile(address, () -> {
                    Http client = http != null ? http : new Http(load);
                    Http.Download download = client.fetch(address, reference.text(), allowed);
                    return new Source(
                            reference.text(),
                            download.content(),
                            new Web(download.address(), modelFolder, client),
                            load);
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

    /**
     * Resolves a reference by RFC 3986. Java follows an older rule for one with no path, and keeps the dots that climb
     * above the root. The HTTP client's own resolver encodes a query afresh, which would spoil a signed address.
     */
    static URI resolve(URI base, URI reference) {
        String text = reference.toString();
        if (text.isEmpty() || text.startsWith("?")) {
            return URI.create(base.toString().replaceFirst(text.isEmpty() ? "#.*" : "[?#].*", "") + text);
        }
        String resolved = base.resolve(reference).toString();
        if (resolved.matches("[^?#]*/\\.\\.?([/?#].*)?")) {
            resolved = URI.create(resolved).normalize().toString();
        }
        return URI.create(resolved.replaceFirst("^(\\w+://[^/?#]*)(?:/\\.\\.(?=[/?#]|$))+", "$1"));
    }

    static URI withoutLogin(URI address) {
        return URI.create(address.toString().replaceFirst("^(\\w+://)[^/?#]*@", "$1"));
    }

    /** Parses an address as a browser would, escaping what may not stand in one. */
    static URI parse(String address) throws IOException {
        return parse(address.getBytes(StandardCharsets.UTF_8));
    }

    static URI parse(byte[] address) throws IOException {
        StringBuilder escaped = new StringBuilder();
        for (byte b : address) {
            boolean bracketInPath =
                    (b == '[' || b == ']') && !escaped.toString().matches("(?i)https?://[^/]*");
            if (b <= ' ' || b == 127 || "\"<>\\^`{|}".indexOf(b) >= 0 || bracketInPath) {
                escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            } else {
                escaped.append((char) b);
            }
        }
        try {
            return new URI(escaped.toString().replaceAll("%(?!\\p{XDigit}{2})", "%25"));
        } catch (URISyntaxException e) {
            throw new IOException("not a valid address (" + e.getReason() + ")", e);
        }
    }
}
