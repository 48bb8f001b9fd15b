package org.vitrine.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vitrine.api.format.Messages;
import org.vitrine.api.option.Options;
import org.vitrine.api.view.GraphicsUnavailableException;
import org.vitrine.api.view.View;
import org.vitrine.api.view.Viewer;
import org.vitrine.deploy.PluginStatus;
import org.vitrine.lwjgl.host.NativeView;
import org.vitrine.operations.Failures;

/** The parts of what {@code --diagnose} prints. People paste it in public, so it holds no variable that may be secret. */
final class BugReport {
    private static final List<String> VARIABLES = List.of(
            "DISPLAY",
            "WAYLAND_DISPLAY",
            "XDG_SESSION_TYPE",
            "XDG_CURRENT_DESKTOP",
            "VITRINE_WINDOW_SYSTEM",
            "VITRINE_CDS",
            "LIBGL_ALWAYS_SOFTWARE",
            "GALLIUM_DRIVER",
            "MESA_GL_VERSION_OVERRIDE",
            "MESA_LOADER_DRIVER_OVERRIDE",
            "DRI_PRIME",
            "__GLX_VENDOR_LIBRARY_NAME");

    private final PrintWriter out;
    private final Report report;

    BugReport(PrintWriter out, Report report) {
        this.out = out;
        this.report = report;
    }

    void machine(String version) {
        out.println("vitrine " + version);
        heading("Java");
        row("version", properties("java.runtime.version", "java.vendor"));
        row("home", properties("java.home"));
        row("heap", "at most " + (Runtime.getRuntime().maxMemory() >> 20) + " MB");
        heading("Platform");
        row("system", properties("os.name", "os.version", "os.arch"));
        row("processors", Runtime.getRuntime().availableProcessors());
        row("encoding", properties("native.encoding"));
        for (String variable : VARIABLES) {
            if (System.getenv(variable) != null) {
                row("variable", variable + "=" + System.getenv(variable));
            }
        }
    }

    void folders(Path config, Path plugins, Path state, Path cache) {
        heading("Folders");
        place("config file", config);
        place("plugins", plugins);
        place("state", state);
        place("cache", cache);
        place("temporary", Path.of(properties("java.io.tmpdir")));
    }

    void plugins(List<PluginStatus> plugins) {
        heading("Plugins");
        for (PluginStatus plugin : plugins) {
            String problems = plugin.problems().isEmpty() ? "" : ": " + String.join("; ", plugin.problems());
            row(
                    plugin.builtIn() ? "built in" : "added",
                    (plugin.name() + " " + plugin.version()).strip() + ", " + plugin.state() + problems);
        }
    }

    void headless(HeadlessView headless, Path picture) {
        heading("Headless driver");
        try {
            View view = headless.get();
            ((NativeView) view).driver().forEach(this::row);
            TestPicture.show(view);
            view.snapshot(picture);
            row("picture", picture.toAbsolutePath());
            TestPicture.check(view.render());
            row("result", "a red, a green and a blue ball, as expected");
        } catch (IOException | RuntimeException e) {
            fail(e);
        }
    }

    /** A machine with no display is not at fault. */
    void window(Viewer viewer) {
        heading("Window driver");
        try (View view = viewer.openWindow(new Options().set("resolution", "320,200"))) {
            ((NativeView) view).driver().forEach(this::row);
            row("density", view.density());
        } catch (GraphicsUnavailableException e) {
            row("result", Failures.explain(e));
        } catch (RuntimeException e) {
            fail(e);
        }
    }

    private void fail(Exception failure) {
        row("result", Failures.explain(failure));
        report.fail(Failures.explain(failure), failure);
    }

    private void place(String name, Path path) {
        row(name, path + (!Files.exists(path) ? " (absent)" : Files.isWritable(path) ? "" : " (read-only)"));
    }

    private void heading(String title) {
        out.println();
        out.println(title);
    }

    private void row(String name, Object value) {
        out.println("  %-13s %s".formatted(name, Messages.printable(value.toString())));
    }

    private static String properties(String... names) {
        return Stream.of(names).map(System::getProperty).collect(Collectors.joining(" "));
    }
}
