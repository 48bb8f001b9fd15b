package org.vitrine.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.vitrine.cli.calls.Call;
import org.vitrine.cli.calls.Request;
import org.vitrine.cli.calls.Switchboard;
import org.vitrine.operations.Caller;
import org.vitrine.operations.reserve.Needs;

/** A Vitrine in the background, which runs other processes' command lines. Each gets a view of its own. */
final class Resident {
    static final String READY = "vitrine is ready";

    private static final String IDLE_PROPERTY = "org.vitrine.resident.idle.seconds";
    private static final long USUAL_IDLE_SECONDS = 30 * 60;
    private static final long LOOK_SECONDS = 5;

    private final Services services;
    private final Path installation;
    private final Path plugins;
    private final Admission admission;
    private final long idleSeconds;
    private final AtomicInteger underWay = new AtomicInteger();
    private final AtomicInteger served = new AtomicInteger();
    private final CountDownLatch ending = new CountDownLatch(1);
    private final CountDownLatch unreachable = new CountDownLatch(1);
    private volatile long lastCallNanos = System.nanoTime();

    Resident(Services services, Path installation, Path plugins) throws IOException {
        this.services = services;
        this.installation = installation;
        this.plugins = plugins;
        Process umask = new ProcessBuilder("sh", "-c", "umask").start();
        admission = new Admission(
                services,
                installation,
                plugins,
                umask.inputReader().lines().findFirst().orElse(""));
        String idle = services.context().getProperty(IDLE_PROPERTY);
        idleSeconds = idle == null ? USUAL_IDLE_SECONDS : Long.parseLong(idle);
    }

    /** Says when it is ready, and returns when it has been stopped, is outdated or has been idle for long. */
    void serve(PrintWriter out) throws IOException, InterruptedException {
        Path home = Switchboard.home(Services.folders().cache());
        try (FileChannel file = FileChannel.open(
                        home.resolve("resident.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock lock = file.tryLock()) {
            if (lock == null) {
                // Another was started at the same moment.
                out.println(READY);
                return;
            }
            services.reserve().demand(Needs.EVERYTHING);
            services.deployer().watch(plugins);
            warmUp();
            System.setOut(CallersStream.of(Caller::out, System.out));
            System.setErr(CallersStream.of(Caller::err, System.err));
            try (Switchboard switchboard = new Switchboard(home.resolve("resident"), this::answer)) {
                out.println(READY);
                lastCallNanos = System.nanoTime();
                awaitEnd(switchboard);
            }
        }
        unreachable.countDown();
        while (underWay.get() > 0) {
            Thread.sleep(20);
        }
    }

    /** Loads the driver and the common formats' classes. A call that cannot draw says why for itself. */
    private void warmUp() {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        for (File model : Objects.requireNonNullElse(
                installation.resolve("lib/warm-up").toFile().listFiles(), new File[0])) {
            PrintStream silent = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
            Caller.of(installation, System.getenv(), InputStream.nullInputStream(), silent, silent)
                    .serve(() -> new Run(services, nowhere, new Report(nowhere, false, () -> false, () -> false))
                            .perform(
                                    List.of("--no-config", Flag.PLUGINS + "=" + plugins, model.toString(), "-o", "-")));
        }
    }

    private void awaitEnd(Switchboard switchboard) throws InterruptedException {
        int tidiedAfter = 0;
        while (!ending.await(Math.min(LOOK_SECONDS, idleSeconds), TimeUnit.SECONDS)
                && switchboard.isReachable()
                && !admission.isOutdated()) {
            long idle = underWay.get() > 0 ? 0 : TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - lastCallNanos);
            if (idle >= idleSeconds) {
                return;
            } else if (idle >= 2 * LOOK_SECONDS && tidiedAfter != served.get()) {
                // Gives the memory of the last models back to the system.
                tidiedAfter = served.get();
                System.gc();
            }
        }
    }

    private void answer(Call call) {
        underWay.incrementAndGet();
        try {
            if (admission.isOutdated()) {
                end();
            } else {
                Caller caller = call.caller();
                caller.serve(() -> answer(call, caller));
            }
        } catch (UsageException leftToTheClient) {
            // It meets the same mistake, and explains it.
        } finally {
            lastCallNanos = System.nanoTime();
            underWay.decrementAndGet();
        }
    }

    private void answer(Call call, Caller caller) {
        Request request = call.request();
        Catalog catalog = services.catalog();
        Arguments arguments = new Syntax(catalog::option, catalog::options).parse(request.words());
        if (arguments.has(Flag.RESIDENT)) {
            arguments.check();
            control(arguments.value(Flag.RESIDENT).orElseThrow(), call, caller);
        } else if (admission.admits(request, arguments)) {
            served.incrementAndGet();
            boolean terminal = request.errorsAtTerminal()
                    && !"dumb".equals(request.environment().get("TERM"));
            Run run = new Run(
                    services,
                    Call.writer(caller.out()),
                    new Report(
                            Call.writer(caller.err()),
                            false,
                            () -> terminal,
                            () -> call.hasHungUp() || services.isEnding()));
            call.onHangUp(run::stopDrawing);
            int status = run.perform(request.words());
            if (!services.isEnding()) {
                call.exit(status);
            }
        }
    }

    private void control(String task, Call call, Caller caller) {
        if (task.equals("status")) {
            caller.out()
                    .println("a resident Vitrine is running as process "
                            + ProcessHandle.current().pid() + "; calls taken: " + served.get());
            call.exit(0);
        } else if (task.equals("stop")) {
            end();
            call.exit(0);
        } else if (task.equals("start") && admission.isLikeOurs(call.request())) {
            call.exit(0);
        } else if (task.equals("start")) {
            // The client goes on to start one that suits it.
            end();
        }
    }

    /** Returns when no further call can come. */
    private void end() {
        ending.countDown();
        try {
            unreachable.await();
        } catch (InterruptedException hungUp) {
            Thread.currentThread().interrupt();
        }
    }
}
