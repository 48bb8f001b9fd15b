package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.itests.Program.Result;

/** The command where Java, the driver or the network is not as it is on a developer's machine. */
@Thorough
class StrangersMachineTest {
    private static final String BLOCKS = Checkout.model("blocks.obj");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "|there is no java in",
                "echo 'Unable to locate a Java Runtime.' >&2; exit 1|does not run",
                "echo 'java full version \"1.8.0_401-b10\"' >&2|is version 1.8.0_401-b10",
                "echo 'openjdk full version \"16+36\"' >&2|is version 16+36"
            })
    void theScriptSaysWhenJavaIsMissingOrTooOld(String java, String reason) throws Exception {
        if (java != null) {
            Path stub = Files.writeString(
                    Files.createDirectory(folder.resolve("bin")).resolve("java"), "#!/bin/sh\n" + java);
            assertThat(stub.toFile().setExecutable(true)).isTrue();
        }
        ProcessBuilder command = Program.vitrine(folder, "--version");
        command.environment().put("JAVA_HOME", folder.toString());

        Result result = Program.run(command);

        assertThat(result.status()).isOne();
        assertThat(result.err()).hasLineCount(1).contains("Java 17 or later is needed", reason);
    }

    @Test
    void diagnoseDescribesTheMachineAndDrawsItsPicture() throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve("plugins")).resolve("bad.jar"), "text");

        Result result = Program.run(
                folder, "--diagnose", "--plugins=plugins", "--gpu=software", "-o", Pictures.rendered("diagnose"));

        assertThat(result.status()).isZero();
        assertThat(result.out())
                .contains(System.getProperty("java.runtime.version"), System.getProperty("os.arch"), "vitrine.conf")
                .contains(
                        "bad.jar, Refused: plugin bad.jar is not a jar file",
                        "org.vitrine.effects.pbr",
                        "as expected",
                        "no display")
                .containsPattern("renderer +llvmpipe")
                .containsPattern("texture size +\\d+");
        Pictures.assertMatchesReference("diagnose");
    }

    @Test
    void diagnoseGoesOnWithoutADriverAndWithABadConfigFile() throws Exception {
        Files.writeString(folder.resolve("bad.conf"), "no-such-option = 1\n");
        ProcessBuilder command = Program.vitrine(folder, "--diagnose", "--config=bad.conf");
        command.environment()
                .put(
                        "__EGL_VENDOR_LIBRARY_FILENAMES",
                        folder.resolve("none.json").toString());

        Result result = Program.run(command);

        assertThat(result.status()).isOne();
        assertThat(result.out()).contains("Plugins", "no usable OpenGL 3.3 driver", "Window driver");
        assertThat(result.err()).contains("no-such-option");
    }

    @Test
    void theConfigFileChoosesTheGpuAndASavedViewDoesNot() throws Exception {
        Files.writeString(folder.resolve("a.conf"), "gpu = abacus\n");
        Result refused = Program.run(folder, BLOCKS, "--config=a.conf", "-o", "a.png");
        assertThat(refused.status()).isOne();
        assertThat(refused.err()).contains("there is no gpu 'abacus'; known: 0 ");

        assertThat(Program.run(folder, BLOCKS, "--gpu", "LLVMpipe", "--headless", "--exec", "stats; save a.view")
                        .ok())
                .contains("llvmpipe");
        assertThat(folder.resolve("a.view")).content().doesNotContain("gpu");
    }

    @Test
    void aDownloadGoesThroughTheEnvironmentsProxyAndPrintsNoPassword() throws Exception {
        List<String> asked = new CopyOnWriteArrayList<>();
        String login = "Basic " + Base64.getEncoder().encodeToString("guard:word".getBytes(StandardCharsets.UTF_8));
        HttpServer proxy =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        proxy.createContext("/", exchange -> {
            try (exchange) {
                if (login.equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"))) {
                    asked.add(exchange.getRequestURI().toString());
                    exchange.sendResponseHeaders(200, 0);
                    exchange.getResponseBody()
                            .write("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n".getBytes(StandardCharsets.UTF_8));
                } else {
                    exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"gate\"");
                    exchange.sendResponseHeaders(407, -1);
                }
            }
        });
        proxy.start();
        try {
            // The server is its own proxy. Only a request to a proxy names the whole address.
            String host = "127.0.0.1:" + proxy.getAddress().getPort();
            ProcessBuilder command = Program.vitrine(folder, "--info", "--json", "http://me:secret@" + host + "/a.obj");
            command.environment().keySet().removeAll(List.of("no_proxy", "NO_PROXY"));
            command.environment().put("http_proxy", "guard:word@" + host);

            assertThat(Program.run(command).ok())
                    .contains("\"triangles\":1,", "me:***@")
                    .doesNotContain("secret");
            assertThat(asked).containsExactly("http://" + host + "/a.obj");
        } finally {
            proxy.stop(0);
        }
    }

    @Test
    void aLocalFileLoadsNoHttpClient() throws Exception {
        ProcessBuilder command = Program.vitrine(folder, "--info", BLOCKS);
        command.environment().put("VITRINE_OPTS", "-Xlog:class+load:file=classes.log");
        Program.run(command).ok();

        assertThat(folder.resolve("classes.log"))
                .content()
                .contains("org.vitrine.loader.")
                .doesNotContain("org.apache.hc.");
    }

    @Test
    void aNameThatNoFileCanHaveFailsAloneInABatch() throws Exception {
        Files.writeString(folder.resolve("list"), "broken\0part.stl\n" + BLOCKS + "\n");
        Files.writeString(folder.resolve("a.conf"), "[*.stl]\nup = +Z\n[/models/*]\nup = +Y\n");

        Result result =
                Program.run(folder, "--list=list", "--config=a.conf", "--skip-up-to-date", "--export={model}.glb");

        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("no such file");
        assertThat(folder.resolve("blocks.glb")).isNotEmptyFile();
    }

    @Test
    void aFailedOpenExplainsAnEatenBackslashAndInfoStillNamesWhatIsShown() throws Exception {
        try (Terminal terminal = new Terminal(folder, "--headless", "--shell")) {
            Files.copy(Path.of(Checkout.model("hill.xyz")), folder.resolve("hill.xyz"));
            terminal.type("open hill.xyz\n");
            terminal.type("open mix\\Duck.glb\n");
            terminal.await("mixDuck.glb: no such file .*single quotes");
            terminal.type("info\n");
            terminal.await("\nhill.xyz\n +format +xyz");
        }
    }
}
