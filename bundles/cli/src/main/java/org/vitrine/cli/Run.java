package org.vitrine.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vitrine.api.Subscription;
import org.vitrine.api.view.GraphicsUnavailableException;
import org.vitrine.api.view.View;
import org.vitrine.cli.calls.Switchboard;
import org.vitrine.operations.Caller;
import org.vitrine.operations.Failures;
import org.vitrine.operations.Terminals;
import org.vitrine.operations.TypedValues;
import org.vitrine.operations.reserve.Needs;

/** One command line, carried out for the current {@link Caller}. */
final class Run {
    private static final int WRONG_USAGE = 2;

    private final Services services;
    private final Catalog catalog;
    private final PrintWriter out;
    private final Report report;
    private final HeadlessView headless;

    Run(Services services, PrintWriter out, Report report) {
        this.services = services;
        this.out = out;
        this.report = report;
        catalog = services.catalog();
        headless = new HeadlessView(services.viewer());
    }

    /** Returns the exit status. */
    int perform(List<String> words) {
        Subscription notices = report.follow(services.viewer());
        try (headless) {
            int status = dispatch(words);
            if (Caller.current().isThisProcess()
                    && (out.checkError() || System.out.checkError())
                    && !Terminals.outputMayBePipe()) {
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

    /** Makes the next picture fail, from any thread. */
    void stopDrawing() {
        headless.close();
    }

    void endProgress() {
        report.endProgress();
    }

    static Path pluginFolder(List<String> words) {
        Path folder = Flag.PLUGINS
                .peek(words)
                .map(TypedValues::home)
                .map(Caller::file)
                .orElseGet(() -> Services.folders().data().resolve("plugins"));
        if (folder.toString().isEmpty() || Files.isRegularFile(folder)) {
            throw new UsageException("--plugins needs a folder");
        }
        return folder;
    }

    static boolean isEmpty(Path folder) {
        String[] files = folder.toFile().list();
        return files == null || files.length == 0;
    }

    private int dispatch(List<String> words) throws IOException, InterruptedException {
        // Plugins come first, because their options are flags.
        Path plugins = pluginFolder(words);
        if (!isEmpty(plugins)) {
            services.deployer().watch(plugins);
        }
        Arguments arguments = new Syntax(catalog::option, catalog::options).parse(words);
        Optional<String> answer = aboutItself(arguments);
        if (answer.isPresent()) {
            out.println(answer.get().stripTrailing());
            return 0;
        }
        arguments.check();
        if (arguments.has(Flag.SEND)) {
            throw new IOException(
                    Switchboard.isSupported()
                            ? "no window listens; open one with --listen"
                            : "--send needs Linux or macOS");
        } else if (arguments.has(Flag.RESIDENT)) {
            return ResidentControl.run(arguments.value(Flag.RESIDENT).orElseThrow(), services, plugins, out);
        } else if (PluginTasks.areAsked(arguments)) {
            services.reserve().demand(Needs.EVERYTHING);
            services.deployer().watch(plugins);
            new PluginTasks(services.context(), arguments, plugins).run(out);
            // A plugin that has just been installed is tried, so that its problems are told now.
            services.deployer().watch(plugins);
            return 0;
        } else if (arguments.has(Flag.DIAGNOSE)) {
            return diagnose(arguments, plugins);
        }
        Job job = Job.of(arguments, services, report);
        headless.useGpuOf(job.settings().of(""));
        if (job.inputs().isEmpty() && report.exitStatus() != 0) {
            return report.exitStatus();
        }
        // One file is done before anybody could drop a plugin into an empty folder.
        if (Caller.current().isThisProcess()
                && (!arguments.isBatch() || job.inputs().size() > 1)) {
            services.deployer().watch(plugins);
        }
        return arguments.isBatch() ? batch(job) : interact(job);
    }

    private int batch(Job job) throws InterruptedException {
        if (job.inputs().isEmpty() && !job.arguments().has(Flag.LIST)) {
            throw new UsageException("no model file is named; --help shows how");
        }
        new Batch(job, services, headless, out).run();
        return report.exitStatus();
    }

    private int interact(Job job) throws IOException, InterruptedException {
        Arguments arguments = job.arguments();
        Optional<String> script =
                arguments.has(Flag.SCRIPT) ? Optional.of(arguments.text(Flag.SCRIPT)) : Optional.empty();
        if (arguments.runsCommands()) {
            services.reserve().demand(Needs.EVERYTHING);
        } else {
            services.reserve().demand(Needs.VIEWING, Needs.DEPLOYED);
        }
        try (View view = open(job)) {
            Interaction interaction = new Interaction(job, view);
            if (arguments.runsCommands()) {
                return interaction.runCommands(services.shell(), script);
            }
            Subscription listening = arguments.has(Flag.LISTEN) ? ListeningWindow.start(services, view) : () -> {};
            try {
                return interaction.show();
            } finally {
                listening.close();
            }
        }
    }

    /** Commands do without a window where there is no display. */
    private View open(Job job) {
        if (job.arguments().has(Flag.HEADLESS)) {
            return headless.get();
        }
        try {
            return services.viewer()
                    .openWindow(job.settings()
                            .of(
                                    job.inputs().isEmpty()
                                            ? ""
                                            : job.inputs().get(0).location()));
        } catch (IllegalArgumentException e) {
            throw new UsageException(Failures.explain(e), e);
        } catch (GraphicsUnavailableException e) {
            if (job.arguments().runsCommands()) {
                return headless.get();
            }
            throw e;
        }
    }

    /** Each part is printed before the next is tried, and a mistake in the settings is one more finding. */
    private int diagnose(Arguments arguments, Path plugins) {
        services.reserve().demand(Needs.EVERYTHING);
        BugReport bugReport = new BugReport(out, report);
        bugReport.machine(services.version());
        bugReport.folders(
                arguments.configFile(),
                plugins,
                Services.folders().state(),
                Services.folders().cache());
        bugReport.plugins(services.deployer().plugins());
        try {
            headless.useGpuOf(Job.of(arguments, services, report).settings().of(""));
        } catch (IOException | UsageException e) {
            report.fail(Failures.explain(e), e);
        }
        bugReport.headless(headless, Path.of(arguments.value(Flag.OUTPUT).orElse("vitrine-test.png")));
        bugReport.window(services.viewer());
        return report.exitStatus();
    }

    private Optional<String> aboutItself(Arguments arguments) throws IOException {
        if (arguments.has(Flag.HELP)) {
            return Optional.of(Usage.of(Word.shown(catalog.options())));
        } else if (arguments.has(Flag.VERSION)) {
            return Optional.of("vitrine " + services.version());
        } else if (arguments.has(Flag.MAN_PAGE)) {
            return Optional.of(ManPage.of(Word.shown(catalog.options()), services.version()));
        }
        return arguments.value(Flag.COMPLETE).map(word -> String.join("\n", completions(word)));
    }

    /** Returns the values of a flag or, for an empty word, the flags. */
    private List<String> completions(String flag) {
        List<Word> words = Word.shown(catalog.options());
        if (flag.isEmpty()) {
            return words.stream().map(Word::name).toList();
        }
        return words.stream().anyMatch(word -> word.name().equals("--" + flag) && word.takesValue())
                ? catalog.values(flag)
                : List.of();
    }
}
