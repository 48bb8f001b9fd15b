package org.vitrine.itests;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** An X server of the test's own, with real pointer and key events. */
final class Display implements AutoCloseable {
    private final Program server;
    private final String name;

    Display() throws Exception {
        Checkout.requireTool("Xvfb");
        Checkout.requireTool("xdotool");
        server = new Program(Program.command(
                Checkout.ROOT, "Xvfb", "-displayfd", 1, "-screen", 0, "1280x800x24", "-nolisten", "tcp", "-noreset"));
        Await.until("Xvfb has started", () -> server.out().endsWith("\n"));
        name = ":" + server.out().strip();
    }

    ProcessBuilder on(ProcessBuilder command) {
        command.environment().put("DISPLAY", name);
        return command;
    }

    String xdotool(Object... arguments) throws Exception {
        Object[] words =
                Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toArray();
        return Program.run(on(Program.command(Checkout.ROOT, words))).out().strip();
    }

    /** Returns the ids of the visible windows whose titles match. */
    List<String> windows(String title) throws Exception {
        return xdotool("search", "--onlyvisible", "--name", title).lines().toList();
    }

    /** Waits for a window, gives it the keyboard and returns its id. */
    String awaitWindow(String title) throws Exception {
        Await.until("a window is titled " + title, () -> !windows(title).isEmpty());
        String window = windows(title).get(0);
        xdotool("windowfocus", "--sync", window);
        return window;
    }

    /** Returns what the X server shows in a window. */
    BufferedImage screenshot(String window, Path scratch) throws Exception {
        Checkout.requireTool("xwd");
        Path dump = scratch.resolve("window.xwd");
        Program.run(on(Program.command(scratch, "xwd", "-silent", "-id", window, "-out", dump)))
                .ok();
        ByteBuffer xwd = ByteBuffer.wrap(Files.readAllBytes(dump));
        BufferedImage picture = new BufferedImage(xwd.getInt(16), xwd.getInt(20), BufferedImage.TYPE_INT_RGB);
        int pixelBytes = xwd.getInt(44) / 8;
        int rowBytes = xwd.getInt(48);
        int start = xwd.getInt(0) + 12 * xwd.getInt(76);
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                int at = start + y * rowBytes + x * pixelBytes;
                picture.setRGB(
                        x, y, (xwd.get(at) & 255) | (xwd.get(at + 1) & 255) << 8 | (xwd.get(at + 2) & 255) << 16);
            }
        }
        return picture;
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
