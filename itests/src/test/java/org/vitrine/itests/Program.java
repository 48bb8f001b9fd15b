package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A running process, usually {@code bin/vitrine}, with what it has printed so far. */
final class Program implements AutoCloseable {
    record Result(int status, String out, String err) {
        /** Requires success in silence, and returns standard output. */
        String ok() {
            assertThat(err).isEmpty();
            assertThat(status).isZero();
            return out;
        }
    }

    private final Process process;
    private final Path out = Files.createTempFile("vitrine-test", ".out");
    private final Path err = Files.createTempFile("vitrine-test", ".err");
    private int questions;

    Program(ProcessBuilder command) throws IOException {
        process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    }

    /** Prepares any command, to run in a folder with no display. */
    static ProcessBuilder command(Path folder, Object... words) {
        ProcessBuilder command =
                new ProcessBuilder(Stream.of(words).map(Object::toString).toArray(String[]::new));
        command.environment().keySet().removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY", "QT3D_OPTIONS"));
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return command.directory(folder.toFile());
    }

    static ProcessBuilder vitrine(Path folder, Object... arguments) {
        Stream<Object> script = Stream.of(Checkout.DISTRIBUTION.resolve("bin/vitrine"));
        return command(folder, Stream.concat(script, Stream.of(arguments)).toArray());
    }

    /** Runs {@code vitrine} to its end. */
    static Result run(Path folder, Object... arguments) throws Exception {
        return run(vitrine(folder, arguments));
    }

    static Result run(ProcessBuilder command) throws Exception {
        try (Program program = new Program(command)) {
            return program.finish();
        }
    }

    void send(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    /** Gives a {@code --shell} a command that must succeed, and returns what it printed. */
    String ask(String command) throws Exception {
        int from = out().length();
        String marker = "done-" + ++questions + "\n";
        send(command + "\necho " + marker);
        Await.until("the shell answers " + command, () -> !process.isAlive() || out().endsWith(marker));
        String all = out();
        assertThat(all).as(err()).endsWith(marker);
        return all.substring(from, all.length() - marker.length()).strip();
    }

    String out() throws IOException {
        return new String(Files.readAllBytes(out), StandardCharsets.UTF_8);
    }

    String err() throws IOException {
        return new String(Files.readAllBytes(err), StandardCharsets.UTF_8);
    }

    long pid() {
        return process.pid();
    }

    /** Ends its input and waits for it. */
    Result finish() throws Exception {
        process.getOutputStream().close();
        return awaitExit();
    }

    Result awaitExit() throws Exception {
        assertThat(process.waitFor(3 * Await.LIMIT.toSeconds(), TimeUnit.SECONDS))
                .as("the program ends")
                .isTrue();
        return new Result(process.exitValue(), out(), err());
    }

    @Override
    public void close() throws IOException {
        process.destroy();
        process.onExit().completeOnTimeout(process, 15, TimeUnit.SECONDS).join().destroyForcibly();
        Files.delete(out);
        Files.delete(err);
    }
}
