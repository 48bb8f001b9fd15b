package org.vitrine.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.view.Viewer;
import org.vitrine.lwjgl.host.StandardError;
import org.vitrine.operations.Failures;
import org.vitrine.operations.FlagNames;
import org.vitrine.operations.reserve.Reserve;

/** The {@code vitrine} command. The launcher finds it as a service, and exits with what it returns. */
@Component
public final class Cli implements ToolProvider, FlagNames {
    private final Services services;
    private volatile @Nullable Run running;

    @Activate
    public Cli(
            BundleContext context,
            @Reference Viewer viewer,
            @Reference SceneLoader loader,
            @Reference Reserve reserve) {
        services = new Services(context, viewer, loader, reserve);
    }

    @Deactivate
    void stop() {
        Run run = running;
        if (run != null) {
            run.endProgress();
        }
    }

    @Override
    public String name() {
        return "vitrine";
    }

    @Override
    public Set<String> flagNames() {
        return Stream.concat(Stream.of(Flag.values()).map(Flag::toString), F3dFlags.known())
                .filter(flag -> flag.startsWith("--"))
                .map(flag -> flag.substring(2))
                .collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... args) {
        List<String> words = List.of(args);
        boolean verbose = Flag.VERBOSE.peek(words).isPresent();
        if (verbose) {
            System.setProperty(Failures.VERBOSE_PROPERTY, "true");
        }
        Run run = new Run(services, out, new Report(err, verbose, StandardError::takesEscapes, services::isEnding));
        running = run;
        return run.perform(words);
    }
}
