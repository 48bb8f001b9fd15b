package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Thorough
class RepositoryTest {
    private static final Path EXAMPLES = Checkout.ROOT.resolve("examples/target/repository");

    @TempDir
    Path folder;

    @Test
    void aFileThatNothingReadsLeadsToThePluginInTheExamplesIndex() throws Exception {
        assertThat(run("--add-repository", EXAMPLES, "--list-plugins").ok())
                .contains("available  format-heightmap", "available  tool-pins");
        assertThat(run("--info", Jars.HILLS).err()).contains("--install-plugin format-heightmap");
        try (Program shell = new Program(Program.vitrine(folder, "--plugins=plugins", "--headless", "--shell"))) {
            assertThat(shell.ask("plugin install format-heightmap; open " + Jars.HILLS + "; info"))
                    .containsPattern("triangles +96");
            shell.ask("plugin remove format-heightmap; repository remove " + EXAMPLES);
            assertThat(shell.ask("formats")).doesNotContain(".pgm");
            assertThat(shell.ask("plugin list")).isEmpty();
            shell.finish().ok();
        }
    }

    @Test
    void dependenciesComeAlongAndChecksumsAreVerified() throws Exception {
        Path site = Files.createDirectory(folder.resolve("site"));
        for (int version : List.of(1, 2)) {
            Files.write(site.resolve("brush-" + version + ".jar"), AuthoringTest.brush(version));
        }
        Files.write(
                folder.resolve("paint-1.jar"), Jars.of("paint", Fixtures.Red.class, AuthoringTest.importing("[1,2)")));
        Files.write(folder.resolve("odd.jar"), Jars.of("odd", Fixtures.Red.class, AuthoringTest.importing("[7,8)")));
        byte[] second = Jars.of("paint", Fixtures.Green.class, AuthoringTest.importing("[2,3)"));
        Files.write(site.resolve("paint-2.jar"), second);
        HttpServer server = serve(site);
        try {
            String url = "http://127.0.0.1:" + server.getAddress().getPort();
            assertThat(run(
                                    "--index-plugins=site",
                                    "--add-repository",
                                    url,
                                    "--install-plugin=paint-1.jar",
                                    "--list-plugins")
                            .ok())
                    .contains("installed paint 1.0.0", "installed brush 1.0.0", "paint 1.0.0, can be updated to 2.0.0");

            Files.write(site.resolve("paint-2.jar"), Jars.of("paint", Fixtures.Red.class));
            try (Program shell = new Program(Program.vitrine(folder, "--plugins=plugins", "--headless", "--shell"))) {
                for (String refused : List.of("update", "remove brush", "install brush", "install odd.jar")) {
                    assertThat(shell.ask("try { plugin " + refused + " } { echo ($exception getMessage) }"))
                            .containsPattern(
                                    switch (refused) {
                                        case "update" -> "paint-2.jar does not have the checksum";
                                        case "install odd.jar" ->
                                            "neither Vitrine nor a repository has .*com.example.brush";
                                        default -> "would break paint 1.0.0";
                                    });
                }
                assertThat(folder.resolve("plugins").toFile().list())
                        .containsExactlyInAnyOrder("brush.jar", "paint.jar", "repositories.txt");
                assertThat(shell.ask("plugins")).containsPattern("Active +brush +1.0.0");

                Files.write(site.resolve("paint-2.jar"), second);
                shell.ask("plugin update");
                assertThat(shell.ask("plugins"))
                        .containsPattern("Active +paint +2")
                        .containsPattern("Active +brush +2")
                        .doesNotContain("PROBLEM");
            }
        } finally {
            server.stop(0);
        }
    }

    private Program.Result run(Object... arguments) throws Exception {
        return Program.run(
                folder,
                Stream.concat(Stream.of("--plugins=plugins"), Stream.of(arguments))
                        .toArray());
    }

    private static HttpServer serve(Path site) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                byte[] body = Files.readAllBytes(
                        site.resolve(exchange.getRequestURI().getPath().substring(1)));
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            }
        });
        server.start();
        return server;
    }
}
