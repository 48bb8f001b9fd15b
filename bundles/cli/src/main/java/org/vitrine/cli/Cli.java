package org.vitrine.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.spi.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.vitrine.api.Subscription;
import org.vitrine.api.format.FormatInfo;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.format.TypedText;
import org.vitrine.api.view.GraphicsUnavailableException;
import org.vitrine.api.view.View;
import org.vitrine.api.view.Viewer;
import org.vitrine.deploy.Deployer;
import org.vitrine.operations.Choices;
import org.vitrine.operations.Description;
import org.vitrine.operations.Failures;
import org.vitrine.operations.SavedView;
import org.vitrine.operations.Terminals;
import org.vitrine.operations.TypedValues;
import org.vitrine.shell.Shell;
import picocli.CommandLine.Model.OptionSpec;

/** The {@code vitrine} command. The launcher finds it as a service, and exits with what it returns. */
@Component
public final class Cli implements ToolProvider {
    private static final int WRONG_USAGE = 2;

    private final BundleContext context;
    private final Viewer viewer;
    private final SceneLoader loader;
    private final Deployer deployer;
    private volatile @Nullable Report running;

    @Activate
    public Cli(
            BundleContext context,
            @Reference Viewer viewer,
            @Reference SceneLoader loader,
            @Reference Deployer deployer) {
        this.context = context;
        this.viewer = viewer;
        this.loader = loader;
        this.deployer = deployer;
    }

    @Deactivate
    void stop() {
        Report report = running;
        if (report != null) {
            report.endProgress();
        }
    }

    @Override
    public String name() {
        return "vitrine";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... args) {
        List<String> words = List.of(args);
        Bundle framework = context.getBundle(Constants.SYSTEM_BUNDLE_ID);
        Report report =
                new Report(err, Flag.VERBOSE.peek(words).isPresent(), () -> framework.getState() != Bundle.ACTIVE);
        running = report;
        if (report.isVerbose()) {
            System.setProperty(Failures.VERBOSE_PROPERTY, "true");
        }
        Subscription notices = viewer.onNotice(report::tell);
        try (HeadlessView headless = new HeadlessView(viewer)) {

            int status = run(words, headless, out, report);
            if ((out.checkError() || System.out.checkError()) && !Terminals.outputMayBePipe()) {
                throw new IOException("cannot write to standard output; the disk may be full");
            }
            return status;
        } catch (UsageException e) {
            report.say(Failures.explain(e));
            return WRONG_USAGE;
        } catch (IOException | InterruptedException | RuntimeException e) {
            report.fail(Failures.explain(e), e);
            return 1;
        } finally {
            notices.close();
        }
    }

    private int run(List<String> words, HeadlessView headless, PrintWriter out, Report report)
            throws IOException, InterruptedException {
        // Plugins come first, because their options are flags.
        Path plugins = Flag.PLUGINS.peek(words).map(Path::of).orElseGet(() -> userFile("data", "plugins"));
        if (plugins.toString().isEmpty() || Files.isRegularFile(plugins)) {
            throw new UsageException("--plugins needs a folder");
        }
        deployer.watch(plugins);
        Syntax syntax = new Syntax(viewer.options());
        Arguments arguments = syntax.parse(words);
        Optional<String> answer = aboutItself(arguments, syntax);
        if (answer.isPresent()) {
            out.println(answer.get().stripTrailing());
            return 0;
        }
        arguments.check();
        if (PluginTasks.areAsked(arguments)) {
            new PluginTasks(context, arguments, plugins).run(out);
            // A plugin that has just been installed is tried, so that its problems are told now.
            deployer.watch(plugins);
            return 0;
        }
        if (arguments.has(Flag.DIAGNOSE)) {
            return diagnose(arguments, plugins, headless, out, report);
        }
        Job job = job(arguments, report);
        headless.useGpuOf(job.settings().of(""));
        if (job.inputs().isEmpty() && report.exitStatus() != 0) {
            return report.exitStatus();
        }
        if (arguments.isBatch()) {
            if (job.inputs().isEmpty() && !arguments.has(Flag.LIST)) {
                throw new UsageException("no model file is named; --help shows how");
            }
            new Batch(job, viewer, loader, () -> Description.reporters(context), headless, out).run();
            return report.exitStatus();
        }
        Optional<String> script =
                arguments.has(Flag.SCRIPT) ? Optional.of(text(arguments, Flag.SCRIPT)) : Optional.empty();
        try (View view = open(job, headless)) {
            Interaction interaction = new Interaction(job, view);
            return arguments.runsCommands() ? interaction.runCommands(shell(), script) : interaction.show();
        }
    }

    /** Each part is printed before the next is tried, and a mistake in the settings is one more finding. */
    private int diagnose(Arguments arguments, Path plugins, HeadlessView headless, PrintWriter out, Report report) {
        BugReport bugReport = new BugReport(out, report);
        bugReport.machine(version());
        bugReport.folders(configFile(arguments), plugins, userFile("state", ""), userFile("cache", ""));
        bugReport.plugins(deployer.plugins());
        try {
            headless.useGpuOf(job(arguments, report).settings().of(""));
        } catch (IOException | UsageException e) {
            report.fail(Failures.explain(e), e);
        }
        bugReport.headless(headless, Path.of(arguments.value(Flag.OUTPUT).orElse("vitrine-test.png")));
        bugReport.window(viewer);
        return report.exitStatus();
    }

    private Path configFile(Arguments arguments) {
        return arguments.value(Flag.CONFIG).map(Path::of).orElseGet(() -> userFile("config", "vitrine.conf"));
    }

    private Optional<String> aboutItself(Arguments arguments, Syntax syntax) throws IOException {
        if (arguments.has(Flag.HELP)) {
            return Optional.of(syntax.usage());
        } else if (arguments.has(Flag.VERSION)) {
            return Optional.of("vitrine " + version());
        } else if (arguments.has(Flag.MAN_PAGE)) {
            return Optional.of(ManPage.of(syntax, version()));
        }
        return arguments.value(Flag.COMPLETE).map(word -> String.join("\n", completions(word, syntax)));
    }

    /** Returns the values of a flag or, for an empty word, the flags. */
    private List<String> completions(String flag, Syntax syntax) {
        if (flag.isEmpty()) {
            return syntax.flags().stream().map(OptionSpec::longestName).toList();
        }
        boolean takesValue = syntax.flags().stream()
                .anyMatch(each ->
                        each.longestName().equals("--" + flag) && each.arity().max() > 0);
        if (flag.equals("format")) {
            return loader.formats().stream().map(FormatInfo::name).toList();
        }
        return takesValue ? Choices.of(viewer, flag) : List.of();
    }

    private Job job(Arguments arguments, Report report) throws IOException {
        Settings settings = new Settings(viewer, loader);
        Path config = configFile(arguments);
        if (arguments.has(Flag.CONFIG) || (!arguments.has(Flag.NO_CONFIG) && Files.exists(config))) {
            settings.addConfig(config);
        }
        settings.add(Qt3dFlags.ofEnvironment(System.getenv()));
        List<String> locations = new ArrayList<>(arguments.locations());
        if (arguments.has(Flag.LIST)) {
            text(arguments, Flag.LIST)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .flatMap(line -> TypedValues.listed(line).stream())
                    .forEach(locations::add);
        }
        Optional<SavedView> saved = Optional.empty();
        if (arguments.has(Flag.VIEW)) {
            saved = Optional.of(
                    SavedView.read(Path.of(arguments.value(Flag.VIEW).orElseThrow())));
            settings.add(saved.get());
            if (locations.isEmpty()) {
                locations.addAll(saved.get().locations());
            }
        }
        settings.add(arguments.options());
        boolean placesCamera = arguments.options().keySet().stream().anyMatch(name -> name.startsWith("camera-"));
        List<Input> inputs =
                Input.expand(locations, arguments.has(Flag.RECURSIVE), this::isModel, loader::isSeries, report::fail);
        return new Job(arguments, inputs, settings, placesCamera ? saved.map(SavedView::withoutCamera) : saved, report);
    }

    /** Tells whether a file's name has the suffix of an installed format. */
    private boolean isModel(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return loader.formats().stream()
                .flatMap(format -> format.suffixes().stream())
                .anyMatch(suffix -> plain.endsWith("." + suffix));
    }

    /** Commands do without a window where there is no display. */
    private View open(Job job, HeadlessView headless) {
        if (job.arguments().has(Flag.HEADLESS)) {
            return headless.get();
        }
        try {
            return viewer.openWindow(job.settings()
                    .of(job.inputs().isEmpty() ? "" : job.inputs().get(0).location()));
        } catch (IllegalArgumentException e) {
            throw new UsageException(Failures.explain(e), e);
        } catch (GraphicsUnavailableException e) {
            if (job.arguments().runsCommands()) {
                return headless.get();
            }
            throw e;
        }
    }

    private Shell shell() {
        ServiceReference<Shell> shell = context.getServiceReference(Shell.class);
        if (shell == null) {
            throw new IllegalStateException("the shell bundle is not installed");
        }
        return context.getService(shell);
    }

    /** Returns the text of the file that a flag names. */
    private static String text(Arguments arguments, Flag flag) throws IOException {
        String name = arguments.value(flag).orElseThrow();
        if (Files.isDirectory(Path.of(name))) {
            throw new UsageException(flag + " needs a file, not a folder");
        }
        byte[] bytes = name.equals("-") ? System.in.readAllBytes() : Files.readAllBytes(Path.of(name));
        return TypedText.decode(bytes);
    }

    private Path userFile(String folder, String name) {
        return Path.of(context.getProperty("org.vitrine.folder." + folder), name);
    }

    private String version() {
        Version version = context.getBundle().getVersion();
        return version.toString().replaceFirst("\\.(?=[A-Za-z])", "-");
    }
}
