package org.vitrine.cli.calls;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vitrine.operations.Caller;

/**
 * One client's call. Each answer is a line that the client acts on:
 *
 * <ul>
 *   <li>{@code out N TEXT} and {@code err N TEXT}: print it, with the escapes of {@code printf %b}; standard output has
 *       then had N lines
 *   <li>{@code file N}: print the file {@code output}, and write a full stop
 *   <li>{@code input}: save standard input as the file {@code input}, and write a full stop
 *   <li>{@code exit N}: end with that status
 * </ul>
 *
 * A client that gets no {@code exit} runs the command itself. One that wants no more writes any other byte.
 */
public final class Call {
    static final String INPUT = "input";
    static final String OUTPUT = "output";

    private static final int ACKNOWLEDGEMENT = '.';

    /** A shell reads a byte at a time, so more than this is quicker through a file. */
    private static final int LONGEST_TEXT = 2000;

    private static final Charset TEXT = Charset.forName(System.getProperty("native.encoding"));

    private final Path folder;
    private final Request request;
    private final OutputStream answers;
    private final Semaphore acknowledged = new Semaphore(0);
    private final CompletableFuture<Boolean> hungUp = new CompletableFuture<>();
    private final Input input = new Input();
    private long lines;

    private Call(Path folder, Request request, OutputStream answers) {
        this.folder = folder;
        this.request = request;
        this.answers = answers;
    }

    /** Has a call answered, and returns when that is done and the client has hung up. */
    static void take(Path folder, InputStream in, OutputStream out, Consumer<Call> answerer) throws IOException {
        Call call = new Call(folder, Request.read(in), out);
        Thread worker = new Thread(() -> call.answer(answerer), "vitrine-call");
        worker.setDaemon(true);
        worker.start();
        try {
            while (in.read() == ACKNOWLEDGEMENT) {
                call.acknowledged.release();
            }
        } finally {
            call.hungUp.complete(true);
            worker.interrupt();
            join(worker);
        }
        // The line is not free until the client has let go of it.
        in.transferTo(OutputStream.nullOutputStream());
    }

    private static void join(Thread worker) throws InterruptedIOException {
        try {
            worker.join();
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        }
    }

    private void answer(Consumer<Call> answerer) {
        try (answers;
                input) {
            answerer.accept(this);
        } catch (IOException gone) {
            // There is nobody left to tell.
        }
    }

    public Request request() {
        return request;
    }

    /** Tells whether the client has gone, as it does at Ctrl+C. The answering thread is then interrupted. */
    public boolean hasHungUp() {
        return hungUp.isDone();
    }

    public void onHangUp(Runnable action) {
        var unused = hungUp.thenRun(action);
    }

    /** Returns the client, with its folder, environment and streams. */
    public Caller caller() {
        return Caller.of(Path.of(request.folder()), request.environment(), input, printing(true), printing(false));
    }

    /** Returns text for one of the caller's streams. */
    public static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(stream, true, TEXT);
    }

    public void exit(int status) {
        try {
            say("exit " + status);
        } catch (IOException gone) {
            // There is nobody left to tell.
        }
    }

    private PrintStream printing(boolean results) {
        OutputStream chunks = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                print(results, Arrays.copyOfRange(bytes, offset, offset + length));
            }
        };
        return new PrintStream(new BufferedOutputStream(chunks), true, TEXT);
    }

    private synchronized void print(boolean results, byte[] bytes) throws IOException {
        for (byte b : bytes) {
            lines += results && b == '\n' ? 1 : 0;
        }
        if (results && bytes.length > LONGEST_TEXT) {
            Files.write(folder.resolve(OUTPUT), bytes);
            ask("file " + lines);
            return;
        }
        StringBuilder text = new StringBuilder((results ? "out " : "err ") + lines + " ");
        for (byte b : bytes) {
            if (b >= ' ' && b < 127 && b != '\\') {
                text.append((char) b);
            } else {
                text.append("\\0").append(Integer.toOctalString(512 + (b & 255)).substring(1));
            }
        }
        say(text.toString());
    }

    private synchronized void say(String answer) throws IOException {
        answers.write((answer + "\n").getBytes(StandardCharsets.US_ASCII));
    }

    private void ask(String answer) throws IOException {
        say(answer);
        try {
            while (!acknowledged.tryAcquire(1, TimeUnit.SECONDS)) {
                if (hasHungUp()) {
                    throw new IOException("the caller has gone");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    /** The client's standard input, which is left alone unless it is read. */
    private final class Input extends InputStream {
        private volatile @Nullable InputStream saved;

        @Override
        public int read() throws IOException {
            return saved().read();
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            return saved().read(bytes, offset, length);
        }

        private synchronized InputStream saved() throws IOException {
            InputStream known = saved;
            if (known == null) {
                ask(INPUT);
                known = Files.newInputStream(folder.resolve(INPUT));
                saved = known;
            }
            return known;
        }

        @Override
        public void close() throws IOException {
            InputStream known = saved;
            if (known != null) {
                known.close();
            }
        }
    }
}
