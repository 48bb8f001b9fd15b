package org.vitrine.shell.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Descriptor;
import org.apache.felix.service.command.Function;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.vitrine.api.Subscription;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.format.TypedText;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewListener;
import org.vitrine.api.view.Viewer;
import org.vitrine.deploy.Deployer;
import org.vitrine.operations.Caller;
import org.vitrine.operations.Description;
import org.vitrine.shell.Shell;

/** Starts Gogo, and registers the commands for as long as a session lasts. */
@Component
public final class GogoShell implements Shell {
    private static final String[] POSIX = {
        "cat", "clear", "date", "echo", "grep", "head", "ls", "pwd", "sleep", "sort", "tail", "wc"
    };
    private static final String[] PROCEDURAL = {
        "break", "continue", "each", "if", "not", "throw", "try", "until", "while"
    };
    private static final String[] BUILTIN = {"bg", "fg", "format", "history", "jobs", "new", "set", "tac", "type"};

    // Once Gogo runs, System's streams lead to the current command, and so cannot be where its output goes.
    private final PrintStream out = System.out;
    private final PrintStream err = System.err;

    private final BundleContext context;
    private final Viewer viewer;
    private final SceneLoader loader;
    private final Deployer deployer;
    private volatile boolean dismantled;

    @Activate
    public GogoShell(
            BundleContext context,
            @Reference Viewer viewer,
            @Reference SceneLoader loader,
            @Reference Deployer deployer) {
        this.context = context;
        this.viewer = viewer;
        this.loader = loader;
        this.deployer = deployer;
    }

    /** Unless all of Vitrine is ending, a command has stopped a bundle that the shell stands on. */
    @Deactivate
    void stop() {
        dismantled = context.getBundle(Constants.SYSTEM_BUNDLE_ID).getState() == Bundle.ACTIVE;
    }

    @Override
    public int interact(View view, boolean stackTraces) {
        try (Console console = Console.open().orElse(null)) {
            if (console == null) {
                return inSession(view, stackTraces, session -> session.run("stdin", typedLines()));
            }
            Path history = Path.of(context.getProperty("org.vitrine.folder.state"), "history");
            return inSession(
                    view,
                    stackTraces,
                    session -> console.run(
                            session, new Completion(session.gogo(), view, viewer, deployer), history, viewer));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public int run(View view, String name, String script, boolean stackTraces) {
        return inSession(
                view, stackTraces, session -> session.run(name, script.lines().iterator()));
    }

    private static Iterator<String> typedLines() {
        try {
            return new BufferedReader(TypedText.reader(System.in)).lines().iterator();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Converses on a thread of its own, because a wait for input cannot be cut short when the window closes. */
    private synchronized int inSession(View view, boolean stackTraces, ToIntFunction<Session> conversation) {
        CommandProcessor processor = startGogo();
        List<ServiceRegistration<?>> commands = new ArrayList<>();
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Caller caller = Caller.current();
        try (Session session = caller.isThisProcess()
                ? new Session(processor, out, err, stackTraces)
                : new Session(processor, caller.out(), caller.err(), stackTraces)) {
            session.gogo().currentDir(Caller.file(".").toAbsolutePath().normalize());
            registerGogo(processor, commands);
            List.of(
                            session,
                            new Help(session.gogo()),
                            new SceneCommands(view, loader, () -> Description.reporters(context)),
                            new ToolCommands(view),
                            new CameraCommands(view),
                            new OptionCommands(view, viewer),
                            new OutputCommands(view, viewer),
                            new AnimationCommands(view),
                            new StoreCommands(context, deployer),
                            new PluginCommands(view, viewer, loader, deployer))
                    .forEach(target -> register(target, commands));
            Thread thread = new Thread(
                    () -> {
                        try {
                            status.complete(conversation.applyAsInt(session));
                        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
                            status.completeExceptionally(e);
                        }
                    },
                    "vitrine-shell");
            Subscription closing = view.addListener(new ViewListener() {
                @Override
                public void closed() {
                    session.exit();
                    status.complete(0);
                }
            });
            thread.setDaemon(true);
            thread.start();
            try {
                int exitStatus = status.join();
                if (dismantled && !view.isOpen()) {
                    throw new IllegalStateException("the view has closed, because a bundle that it needs was stopped");
                }
                return exitStatus;
            } finally {
                closing.close();
            }
        } finally {
            commands.forEach(GogoShell::unregister);
        }
    }

    private CommandProcessor startGogo() {
        try {
            for (Bundle bundle : context.getBundles()) {
                if (String.valueOf(bundle.getSymbolicName())
                        .matches("org\\.apache\\.felix\\.gogo\\.(runtime|command)")) {
                    bundle.start(Bundle.START_TRANSIENT);
                }
            }
        } catch (BundleException e) {
            throw new IllegalStateException("Gogo cannot start: " + e.getMessage(), e);
        }
        return context.getService(context.getServiceReference(CommandProcessor.class));
    }

    private void registerGogo(CommandProcessor processor, List<ServiceRegistration<?>> registrations) {
        registrations.add(context.registerService(Converter.class, new Converters(context), null));
        registrations.add(register(new Posix(processor), "gogo", POSIX));
        registrations.add(register(new Procedural(), "gogo", PROCEDURAL));
        registrations.add(register(new Builtin(), "gogo", BUILTIN));
        // Felix's cd would seem to work, and later files would still go to the old folder.
        Function refusal = (session, arguments) -> {
            throw new UnsupportedOperationException("cd is not available: paths start where Vitrine was started");
        };
        registrations.add(register(refusal, "gogo", "cd"));
    }

    /** Every described method is a command. */
    private void register(Object target, List<ServiceRegistration<?>> registrations) {
        Stream.of(target.getClass().getMethods())
                .filter(method -> method.isAnnotationPresent(Descriptor.class))
                .map(Method::getName)
                .distinct()
                .forEach(name -> registrations.add(register(new Command(target, name), Session.SCOPE, name)));
    }

    private ServiceRegistration<?> register(Object service, String scope, String... names) {
        Map<String, Object> properties =
                Map.of(CommandProcessor.COMMAND_SCOPE, scope, CommandProcessor.COMMAND_FUNCTION, names);
        return context.registerService(Object.class, service, FrameworkUtil.asDictionary(properties));
    }

    private static void unregister(ServiceRegistration<?> registration) {
        try {
            registration.unregister();
        } catch (IllegalStateException gone) {
            // A command has stopped this bundle, and the framework has taken its services.
        }
    }
}
