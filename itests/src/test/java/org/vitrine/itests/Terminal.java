package org.vitrine.itests;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code vitrine} in a real terminal: a tmux server of the test's own. */
final class Terminal implements AutoCloseable {
    private final Path folder;
    private final Path socket;

    Terminal(Path folder, Object... arguments) throws Exception {
        this(Program.vitrine(folder, arguments));
    }

    Terminal(ProcessBuilder command) throws Exception {
        Checkout.requireTool("tmux");
        folder = command.directory().toPath();
        socket = Files.createTempDirectory(folder, "tmux").resolve("s");
        command.command()
                .addAll(
                        0,
                        List.of(
                                "tmux",
                                "-f",
                                "/dev/null",
                                "-S",
                                socket.toString(),
                                "new-session",
                                "-d",
                                "-x",
                                "150",
                                "-y",
                                "100"));
        Program.run(command).ok();
    }

    /** Types once the prompt is the last thing on the screen. */
    void type(String text) throws Exception {
        Await.until("the shell prompts", () -> screen().strip().endsWith("vitrine>"));
        String before = screen();
        tmux("send-keys", "-l", text.replace('\n', '\r'));
        Await.until("the line is echoed", () -> !screen().equals(before));
    }

    void press(String key) throws Exception {
        tmux("send-keys", key);
    }

    /** Waits until the screen has a match for the pattern. */
    void await(String pattern) throws Exception {
        try {
            Await.until(
                    "the terminal shows " + pattern,
                    () -> Pattern.compile(pattern).matcher(screen()).find());
        } catch (AssertionError e) {
            throw new AssertionError(screen().strip(), e);
        }
    }

    private String screen() throws Exception {
        return tmux("capture-pane", "-p");
    }

    private String tmux(Object... arguments) throws Exception {
        Object[] words = Stream.concat(Stream.of("tmux", "-f", "/dev/null", "-S", socket), Stream.of(arguments))
                .toArray();
        return Program.run(Program.command(folder, words)).out();
    }

    @Override
    public void close() throws Exception {
        tmux("kill-server");
    }
}
