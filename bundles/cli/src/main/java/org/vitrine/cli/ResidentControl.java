package org.vitrine.cli;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.vitrine.cli.calls.Switchboard;

/** What {@code --resident} does in a process of its own, which it gets only when no resident has answered. */
final class ResidentControl {
    /** The value with which the background process is started. */
    private static final String SERVE = "serve";

    /** Leaves the terminal's session where that can be done, so that neither Ctrl+C nor its closing reaches it. */
    private static final String DETACHED =
            "command -v setsid >/dev/null && exec setsid \"$@\"; trap '' INT HUP; exec \"$@\"";

    private ResidentControl() {}

    /** Returns the exit status. */
    static int run(String task, Services services, Path plugins, PrintWriter out)
            throws IOException, InterruptedException {
        switch (task) {
            case "start" ->
                start(installation(services), plugins.toAbsolutePath().normalize());
            case SERVE -> new Resident(services, installation(services), plugins).serve(out);
            case "status" -> {
                out.println("no resident Vitrine is running");
                return 1;
            }
            case "stop" -> {}
            default -> throw new UsageException("--resident takes start, stop or status");
        }
        return 0;
    }

    private static Path installation(Services services) throws IOException {
        String folder = services.context().getProperty("org.vitrine.folder.home");
        if (folder == null || !Switchboard.isSupported()) {
            throw new IOException("--resident needs an installed Vitrine on Linux or macOS");
        }
        return Path.of(folder);
    }

    private static void start(Path installation, Path plugins) throws IOException {
        Path log = Switchboard.home(Services.folders().cache()).resolve("resident.log");
        Process process = new ProcessBuilder(
                        "sh",
                        "-c",
                        DETACHED,
                        "sh",
                        installation.resolve("bin/vitrine").toString(),
                        Flag.RESIDENT + "=" + SERVE,
                        Flag.PLUGINS + "=" + plugins)
                .directory(new File("/"))
                .redirectInput(new File("/dev/null"))
                .redirectError(log.toFile())
                .start();
        try (BufferedReader lines = process.inputReader()) {
            if (lines.lines().noneMatch(Resident.READY::equals)) {
                throw new IOException("the resident Vitrine did not start: "
                        + Files.readString(log).strip());
            }
        }
    }
}
