package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.api.format.Limits;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.scene.Scene;

/** URLs, against a server of the test's own on the loopback interface. */
class WebTest {
    private final Map<String, byte[]> files = new ConcurrentHashMap<>();
    private final Map<String, String> redirects = new ConcurrentHashMap<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final Map<String, String> codings = new ConcurrentHashMap<>();
    private final Map<String, Headers> headers = new ConcurrentHashMap<>();
    private HttpServer server;
    private String site;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", this::answer);
        server.start();
        site = "http://127.0.0.1:" + server.getAddress().getPort();
        files.put("/models/a b.obj", Formats.utf8("mtllib lib\\a.mtl\nusemtl m\n" + Samples.OBJ));
        files.put("/maps/red one.png", Samples.picture("png"));
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        String target = exchange.getRequestURI().toString();
        requests.add(target);
        headers.put(path, exchange.getRequestHeaders());
        if (path.equals("/silent.obj")) {
            return;
        }
        try (exchange) {
            if (codings.containsKey(path)) {
                exchange.getResponseHeaders().add("Content-Encoding", codings.get(path));
            }
            if (redirects.containsKey(target)) {
                exchange.getResponseHeaders().add("Location", redirects.get(target));
                exchange.getResponseHeaders().add("Set-Cookie", "ticket=7; Path=/");
                exchange.sendResponseHeaders(302, -1);
            } else if (files.containsKey(path)) {
                exchange.sendResponseHeaders(200, files.get(path).length + (path.equals("/cut.obj") ? 100 : 0));
                exchange.getResponseBody().write(files.get(path));
                exchange.getResponseBody().flush();
            } else {
                exchange.sendResponseHeaders(404, -1);
            }
        }
    }

    private Scene load(String path) throws IOException {
        return Formats.LOADER.load(site + path, LoadOptions.defaults());
    }

    private void useTexture(String reference) {
        files.put("/models/lib/a.mtl", Formats.utf8("newmtl m\nmap_Kd " + reference));
    }

    @Test
    void sideFilesAreRelativeToWhereRedirectsLed() throws IOException {
        redirects.put("/get?id=7", "/models/a%20b.obj");
        useTexture("../../maps/red one.png");
        Scene scene = load("/get?id=7");
        assertThat(Looks.hue(scene)).isEqualTo("red");
        assertThat(scene.name()).isEqualTo("a b.obj");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "deflate", "UTF-8"})
    void aSideFileIsDecodedAsItsServerSays(String coding) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = switch (coding) {
            case "gzip" -> new GZIPOutputStream(packed);
            case "deflate" -> new DeflaterOutputStream(packed);
            default -> packed;
        }) {
            out.write(Samples.picture("png"));
        }
        files.put("/maps/red one.png", packed.toByteArray());
        codings.put("/maps/red one.png", coding);
        useTexture("/maps/red one.png");

        assertThat(Looks.hue(load("/models/a b.obj"))).isEqualTo("red");
    }

    /** The server writes each character of a header as one byte, so the third case is raw UTF-8. */
    @ParameterizedTest
    @CsvSource({
        "?token=a%2Bb+c,/q/get.obj?token=a%2Bb+c",
        "../../plain.obj,/plain.obj",
        "caf\u00c3\u00a9.obj,/q/caf%C3%A9.obj",
        "/a/./b/../c.obj?up=/../,/a/c.obj?up=/../"
    })
    void aRedirectLeadsWhereItWouldInABrowser(String location, String target) throws IOException {
        redirects.put("/q/get.obj", location);
        files.put(URI.create(target).getPath(), Formats.utf8(Samples.OBJ));

        load("/q/get.obj");

        assertThat(requests).containsExactly("/q/get.obj", target);
    }

    @Test
    void aCookieLastsForItsLoad() throws IOException {
        redirects.put("/get", "/models/a%20b.obj");
        useTexture("/maps/red one.png");

        load("/get");
        assertThat(headers.get("/maps/red one.png").getFirst("Cookie")).isEqualTo("ticket=7");
        load("/models/a b.obj");
        assertThat(headers.get("/maps/red one.png").getFirst("Cookie")).isNull();
    }

    @Test
    void aPasswordGoesToItsOwnServerAloneAndIsNeverPrinted() throws IOException {
        HttpServer other =
                HttpServer.create(new InetSocketAddress(server.getAddress().getAddress(), 0), 0);
        other.createContext("/", this::answer);
        other.start();
        try {
            useTexture("http://127.0.0.1:" + other.getAddress().getPort() + "/maps/red one.png");
            site = site.replace("//", "//me:s%40cret@");
            assertThat(Looks.hue(load("/models/a b.obj"))).isEqualTo("red");
        } finally {
            other.stop(0);
        }

        assertThat(headers.get("/models/lib/a.mtl").getFirst("Authorization"))
                .isEqualTo("Basic " + Base64.getEncoder().encodeToString(Formats.utf8("me:s@cret")));
        assertThat(headers.get("/maps/red one.png").getFirst("Authorization")).isNull();
        files.put("/cut.obj", Formats.utf8(Samples.OBJ));
        for (String path : List.of("/gone.obj", "/cut.obj")) {
            assertThatThrownBy(() -> load(path)).hasMessageMatching("http://me:\\*\\*\\*@[^@]*");
        }
    }

    @Test
    void confinementHoldsOnAServerToo() throws IOException {
        redirects.put("/models/lib/hop.png", "/maps/red%20one.png");
        for (String reference : List.of("../../maps/red one.png", "%2e%2e/%2e%2e/maps/red one.png", "hop.png")) {
            useTexture(reference);
            assertThat(Formats.LOADER
                            .load(
                                    site + "/models/a b.obj",
                                    LoadOptions.defaults().withConfined(true))
                            .warnings())
                    .singleElement()
                    .asString()
                    .contains("outside");
        }
        assertThat(requests).noneMatch(path -> path.contains("maps"));
    }

    @Test
    void aRemoteModelNeverReadsTheDisk(@TempDir Path folder) throws IOException {
        Path local = Files.write(folder.resolve("local.png"), Samples.picture("png"));
        redirects.put("/models/lib/hop.png", local.toUri().toString());
        for (String reference : List.of(local.toString(), local.toUri().toString(), "hop.png")) {
            useTexture(reference);
            assertThat(Looks.hue(load("/models/a b.obj"))).isEqualTo("grey");
        }
    }

    @Test
    void aLocalModelNeverReachesTheNetwork() throws IOException {
        assertThat(Formats.load("a.obj", "mtllib " + site + "/a.mtl\n" + Samples.OBJ)
                        .warnings())
                .singleElement()
                .asString()
                .contains("may not reach the network");
        assertThat(requests).isEmpty();
    }

    @Test
    void eachFailureIsCalledWhatItIs() {
        redirects.put("/loop.obj", "/loop.obj");
        files.put("/cut.obj", Formats.utf8(Samples.OBJ));
        assertThatThrownBy(() -> load("/gone.obj")).hasMessageContainingAll(site + "/gone.obj", "404");
        assertThatThrownBy(() -> load("/loop.obj")).hasMessageContaining("redirected more than");
        assertThatThrownBy(() -> load("/cut.obj")).hasMessageContaining("truncated");
        LoadOptions impatient = LoadOptions.defaults().withLimits(new Limits(1, 1, 1, 1, 1, Duration.ofMillis(100)));
        assertThatThrownBy(() -> Formats.LOADER.load(site + "/silent.obj", impatient))
                .hasMessageContaining("timed out");
    }
}
