package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.api.format.Limits;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.scene.Scene;

/** URLs, against a server of the test's own on the loopback interface. */
class WebTest {
    private final Map<String, byte[]> files = new ConcurrentHashMap<>();
    private final Map<String, String> redirects = new ConcurrentHashMap<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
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
        requests.add(path);
        if (path.equals("/silent.obj")) {
            return;
        }
        try (exchange) {
            if (redirects.containsKey(path)) {
                exchange.getResponseHeaders().add("Location", redirects.get(path));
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
        redirects.put("/get", "/models/a%20b.obj");
        useTexture("../../maps/red one.png");
        Scene scene = load("/get?id=7");
        assertThat(Looks.hue(scene)).isEqualTo("red");
        assertThat(scene.name()).isEqualTo("a b.obj");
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
