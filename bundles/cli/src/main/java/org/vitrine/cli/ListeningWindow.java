package org.vitrine.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.vitrine.api.Subscription;
import org.vitrine.api.view.View;
import org.vitrine.cli.calls.Call;
import org.vitrine.cli.calls.Switchboard;
import org.vitrine.operations.Caller;

/** Lets {@code vitrine --send} run commands in a window. */
final class ListeningWindow {
    private ListeningWindow() {}

    /** Listens until the result is closed. */
    static Subscription start(Services services, View view) throws IOException {
        if (!Switchboard.isSupported()) {
            throw new IOException("--listen needs Linux or macOS");
        }
        Path home = Switchboard.home(Services.folders().cache());
        deleteAbandoned(home);
        // A client tries the windows in order of name, which is to be from the newest.
        String name = "window-" + (Long.MAX_VALUE - System.currentTimeMillis()) + "-"
                + ProcessHandle.current().pid();
        return new Switchboard(home.resolve(name), call -> answer(call, services, view))::close;
    }

    private static void deleteAbandoned(Path home) throws IOException {
        try (DirectoryStream<Path> windows = Files.newDirectoryStream(home, "window-*")) {
            for (Path window : windows) {
                String process = window.toString().replaceFirst("(?s).*-", "");
                if (process.matches("\\d{1,18}")
                        && ProcessHandle.of(Long.parseLong(process)).isEmpty()) {
                    Switchboard.delete(window);
                }
            }
        }
    }

    private static void answer(Call call, Services services, View view) {
        Caller caller = call.caller();
        caller.serve(() -> {
            Report report = new Report(Call.writer(caller.err()), false, () -> false, call::hasHungUp);
            Subscription notices = report.follow(services.viewer());
            try {
                Catalog catalog = services.catalog();
                Arguments arguments = new Syntax(catalog::option, catalog::options)
                        .parse(call.request().words());
                arguments.check();
                arguments
                        .value(Flag.SEND)
                        .ifPresent(commands -> call.exit(services.shell()
                                .run(view, Flag.SEND.toString(), commands, arguments.has(Flag.VERBOSE))));
            } catch (UsageException leftToTheClient) {
                // It meets the same mistake, and explains it.
            } finally {
                notices.close();
            }
        });
    }
}
