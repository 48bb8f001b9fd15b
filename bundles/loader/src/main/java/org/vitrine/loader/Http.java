package org.vitrine.loader;

import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import org.apache.hc.client5.http.auth.AuthScope;
import org.apache.hc.client5.http.auth.UsernamePasswordCredentials;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.entity.DeflateInputStream;
import org.apache.hc.client5.http.impl.DefaultHttpRequestRetryStrategy;
import org.apache.hc.client5.http.impl.auth.BasicCredentialsProvider;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ConnectionClosedException;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.TruncatedChunkException;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.FileNames;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.operations.Caller;

/**
 * The downloads of one load, which share connections, cookies and passwords and forget them when it ends. Only this class
 * names the HTTP client, so a local file never loads it. Thread-safe.
 */
final class Http {
    private static final int MOST_REDIRECTS = 10;
    private static final String PROXY = "vitrine.proxy";

    /** @param address where the redirects ended, with no user or password */
    record Download(URI address, Content content) {}

    private final Load load;
    private final CloseableHttpClient client;
    private final Proxies proxies = new Proxies(Caller.current().environment());
    private final BasicCredentialsProvider proxyLogins = new BasicCredentialsProvider();
    private final Map<HttpHost, String> logins = new ConcurrentHashMap<>();

    Http(Load load) throws IOException {
        this.load = load;
        Timeout timeout = Timeout.ofMilliseconds(
                Math.min(Integer.MAX_VALUE, load.options().limits().timeout().toMillis()));
        CloseableHttpClient made = HttpClients.custom()
                .setConnectionManager(PoolingHttpClientConnectionManagerBuilder.create()
                        .useSystemProperties()
                        .setDefaultConnectionConfig(ConnectionConfig.custom()
                                .setConnectTimeout(timeout)
                                .setSocketTimeout(timeout)
                                .build())
                        .build())
                // Some firewalls refuse a plain request that offers to go over to TLS.
                .setDefaultRequestConfig(
                        RequestConfig.custom().setProtocolUpgradeEnabled(false).build())
                .setRoutePlanner(new DefaultRoutePlanner(null) {
                    @Override
                    protected @Nullable HttpHost determineProxy(HttpHost target, HttpContext context) {
                        return (HttpHost) context.getAttribute(PROXY);
                    }
                })
                .setDefaultCredentialsProvider(proxyLogins)
                // One more try serves a kept connection that the server has dropped. No server may make a load wait.
                .setRetryStrategy(new DefaultHttpRequestRetryStrategy() {
                    @Override
                    public boolean retryRequest(HttpResponse response, int count, HttpContext context) {
                        return false;
                    }
                })
                .setUserAgent("Vitrine")
                // Each step of a redirect must be allowed, and progress counts the bytes as they come.
                .disableRedirectHandling()
                .disableContentCompression()
                .build();
        client = made;
        // A socket ignores interrupts, so a load that ends meanwhile closes it.
        load.closeAtEnd(() -> made.close(CloseMode.IMMEDIATE));
    }

    /** Downloads a file, following redirects. An answer of 400 to 499 is a {@link FileNotFoundException}. */
    Download fetch(URI first, String name, Predicate<URI> allowed) throws IOException {
        URI address = first;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            if (!FileNames.isWebAddress(address.toString())) {
                throw new AccessDeniedException(null, null, "it leads to " + address + ", which is not a web address");
            } else if (address.getHost() == null) {
                throw new IOException("the address names no server");
            }
            address = keepLogin(address);
            if (!allowed.test(address)) {
                throw new AccessDeniedException(null, null, "it is outside the model's folder");
            }
            HttpGet request = request(address);
            ClassicHttpResponse response = client.executeOpen(null, request, context(address));
            try {
                Header next = response.getFirstHeader("Location");
                int status = response.getCode();
                if (status / 100 == 3 && next != null) {
                    // The client makes a character of each byte. Browsers take those beyond ASCII for UTF-8.
                    address = Web.resolve(address, Web.parse(next.getValue().getBytes(StandardCharsets.ISO_8859_1)));
                } else if (status == HttpStatus.SC_OK) {
                    return new Download(address, body(response.getEntity(), name));
                } else {
                    String answer = ("the server answered " + status + " "
                                    + Objects.toString(response.getReasonPhrase(), ""))
                            .strip();
                    throw status / 100 == 4 ? new FileNotFoundException(answer) : new IOException(answer);
                }
            } finally {
                // A body that was read to its end has freed the connection. Closing any other would read the rest.
                request.cancel();
            }
        }
        throw new IOException("the server redirected more than " + MOST_REDIRECTS + " times");
    }

    /** Takes the user and password out of an address. They go to that scheme, host and port alone. */
    private URI keepLogin(URI address) {
        String login = address.getUserInfo();
        if (login != null) {
            byte[] pair = (login.contains(":") ? login : login + ":").getBytes(StandardCharsets.UTF_8);
            logins.put(origin(address), "Basic " + Base64.getEncoder().encodeToString(pair));
        }
        return Web.withoutLogin(address);
    }

    private HttpGet request(URI address) {
        HttpGet request = new HttpGet(address);
        request.setHeader("Accept", "*/*");
        request.setHeader("Accept-Encoding", "gzip, deflate");
        String login = logins.get(origin(address));
        if (login != null) {
            request.setHeader("Authorization", login);
        }
        return request;
    }

    private HttpContext context(URI address) throws IOException {
        HttpContext context = HttpClientContext.create();
        Optional<URI> proxy = proxies.of(address);
        if (proxy.isPresent()) {
            HttpHost host = origin(proxy.get());
            context.setAttribute(PROXY, host);
            if (proxy.get().getUserInfo() != null) {
                String[] login = proxy.get().getUserInfo().split(":", 2);
                proxyLogins.setCredentials(
                        new AuthScope(host),
                        new UsernamePasswordCredentials(login[0], (login.length > 1 ? login[1] : "").toCharArray()));
            }
        }
        return context;
    }

    private static HttpHost origin(URI address) {
        int usual = address.getScheme().equalsIgnoreCase("https") ? 443 : 80;
        return new HttpHost(address.getScheme(), address.getHost(), address.getPort() < 0 ? usual : address.getPort());
    }

    private Content body(HttpEntity entity, String name) throws IOException {
        load.options().limits().checkUnpacked(name, entity.getContentLength());
        try {
            InputStream in = new WatchedStream(entity.getContent(), entity.getContentLength(), load);
            List<String> codings = List.of(Objects.toString(entity.getContentEncoding(), "")
                    .toLowerCase(Locale.ROOT)
                    .split(",", 4));
            for (int i = codings.size() - 1; i >= 0; i--) {
                in = decoded(in, codings.get(i).strip());
            }
            return Content.drain(in, name, load);
        } catch (ConnectionClosedException | TruncatedChunkException | EOFException e) {
            throw new MalformedSceneException(name, "the download is truncated: " + e.getMessage());
        }
    }

    /** Servers also put a charset or "none" in that header, which changes nothing. */
    private static InputStream decoded(InputStream in, String coding) throws IOException {
        return switch (coding) {
            case "gzip", "x-gzip" -> new GZIPInputStream(in, 1 << 16);
            case "deflate" -> new DeflateInputStream(in);
            case "br", "zstd", "compress" ->
                throw new IOException("the server sent it as " + coding + ", which was not asked for");
            default -> in;
        };
    }
}
