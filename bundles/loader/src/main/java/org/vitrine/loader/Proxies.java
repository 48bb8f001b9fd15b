package org.vitrine.loader;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vitrine.api.format.FileNames;

/** Finds the HTTP proxy for an address: from Java's properties, else the environment as curl reads it, else the system. */
record Proxies(Map<String, String> environment) {
    /** Returns the proxy's address, with the user and password that it was given. */
    Optional<URI> of(URI target) throws IOException {
        String scheme = target.getScheme().toLowerCase(Locale.ROOT);
        Optional<String> named = variable(scheme + "_proxy").or(() -> variable("all_proxy"));
        if (named.isEmpty() || System.getProperty(scheme + ".proxyHost") != null) {
            return ofJava(target);
        }
        if (Stream.of(variable("no_proxy").orElse("").split("[,\\s]+")).anyMatch(entry -> covers(entry, target))) {
            return Optional.empty();
        }
        URI proxy = Web.parse(named.get().contains("://") ? named.get() : "http://" + named.get());
        if (!FileNames.isWebAddress(proxy.toString()) || proxy.getHost() == null) {
            throw new IOException("the proxy that the environment names is no http or https address");
        }
        return Optional.of(proxy);
    }

    /** HTTP_PROXY is left out, because a web server sets it for its scripts from a request's header. */
    private Optional<String> variable(String name) {
        return Stream.of(name, name.equals("http_proxy") ? name : name.toUpperCase(Locale.ROOT))
                .map(spelling -> environment.getOrDefault(spelling, ""))
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    /** An entry of no_proxy is a star, or a host with all those below it, and may name a port. */
    private static boolean covers(String entry, URI target) {
        String domain = entry.toLowerCase(Locale.ROOT).replaceFirst("^\\*?\\.", "");
        String host = target.getHost().toLowerCase(Locale.ROOT);
        return entry.equals("*")
                || Stream.of(host, host + ":" + target.getPort(), host.replaceAll("[\\[\\]]", ""))
                        .anyMatch(name -> name.equals(domain) || name.endsWith("." + domain));
    }

    private static Optional<URI> ofJava(URI target) {
        ProxySelector selector = ProxySelector.getDefault();
        return Stream.ofNullable(selector)
                .flatMap(known -> known.select(target).stream().limit(1))
                .filter(proxy -> proxy.type() == Proxy.Type.HTTP)
                .map(proxy -> (InetSocketAddress) proxy.address())
                .map(address -> {
                    String host = address.getHostString();
                    return URI.create("http://" + (host.matches("[^\\[]*:.*") ? "[" + host + "]" : host) + ":"
                            + address.getPort());
                })
                .findFirst();
    }
}
