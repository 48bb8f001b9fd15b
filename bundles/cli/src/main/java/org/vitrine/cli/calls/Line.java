package org.vitrine.cli.calls;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Two named pipes, {@code ask} and {@code answer}. A client takes the line by creating the file {@code taken}. While the
 * line is free this process holds its ends of both pipes open, so a client never waits for a process that has died.
 */
final class Line {
    private final Path folder;
    private final Consumer<Call> answerer;
    private final File ask;
    private final File answer;
    private boolean retired;

    /** This process's ends, and the other ends too, without which opening these would wait for a client. */
    private record Ends(RandomAccessFile spareAsk, RandomAccessFile spareAnswer, InputStream in, OutputStream out) {}

    Line(Path folder, Consumer<Call> answerer) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.answerer = answerer;
        Files.createFile(folder.resolve("taken"));
        ask = folder.resolve("ask").toFile();
        answer = folder.resolve("answer").toFile();
    }

    List<File> pipes() {
        return List.of(ask, answer);
    }

    void start() throws IOException {
        open().ifPresent(ends -> {
            Thread thread = new Thread(() -> serve(ends), "vitrine-line");
            thread.setDaemon(true);
            thread.start();
        });
    }

    synchronized void retire() {
        retired = true;
    }

    private synchronized Optional<Ends> open() throws IOException {
        if (retired) {
            return Optional.empty();
        }
        Ends ends = new Ends(
                new RandomAccessFile(ask, "rw"),
                new RandomAccessFile(answer, "rw"),
                new BufferedInputStream(new FileInputStream(ask)),
                new FileOutputStream(answer));
        Files.deleteIfExists(folder.resolve(Call.INPUT));
        Files.deleteIfExists(folder.resolve(Call.OUTPUT));
        Files.delete(folder.resolve("taken"));
        return Optional.of(ends);
    }

    private void serve(Ends ends) {
        try (InputStream in = ends.in;
                OutputStream out = ends.out) {
            // A client writes when it has opened both its ends.
            in.mark(1);
            in.read();
            in.reset();
            ends.spareAsk.close();
            ends.spareAnswer.close();
            Call.take(folder, in, out, answerer);
        } catch (IOException hungUp) {
            // The client has gone, and wants no answer.
        }
        try {
            start();
        } catch (IOException folderGone) {
            // No client can find this line any more.
        }
    }
}
