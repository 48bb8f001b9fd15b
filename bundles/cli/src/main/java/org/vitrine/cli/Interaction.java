package org.vitrine.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.Action;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewListener;
import org.vitrine.operations.Failures;
import org.vitrine.operations.Models;
import org.vitrine.operations.Terminals;
import org.vitrine.shell.Shell;

/** Shows the inputs in a window, or runs commands on them with or without one. */
final class Interaction {
    private final Job job;
    private final View view;
    private volatile String configuredFor = "";
    private volatile boolean loadFailed;
    private int shown;

    Interaction(Job job, View view) {
        this.job = job;
        this.view = view;
        configure(job.inputs().isEmpty() ? "" : job.inputs().get(0).location());
        view.addListener(new ViewListener() {
            @Override
            public void loadProgress(String location, double fraction) {
                if (!location.equals(configuredFor)
                        && !(job.isCombined() && job.together(0).contains(location))) {
                    configure(location);
                }
            }

            @Override
            public void loadEnded(String location, Optional<String> error) {
                loadFailed = error.isPresent();
                if (!job.arguments().runsCommands()) {
                    error.ifPresent(job.report()::say);
                }
            }
        });
        if (job.inputs().size() > 1 && !job.isCombined()) {
            view.onInput(this::step);
        }
    }

    /** Returns when the user closes the window: 1 if the last file asked for could not be shown. */
    int show() throws InterruptedException {
        if (!job.inputs().isEmpty()) {
            CompletableFuture<Scene> load = view.openAsync(job.together(0));
            if (job.savedView().isPresent()
                    && load.handle((scene, failure) -> failure == null).join()) {
                job.savedView().get().restore(view);
            }
        }
        view.awaitClose();
        return loadFailed ? 1 : 0;
    }

    /** Runs the script, then the commands, then the shell, as far as each is asked for and the one before succeeds. */
    int runCommands(Shell shell, Optional<String> script) {
        Arguments arguments = job.arguments();
        boolean verbose = job.report().isVerbose();
        if (!job.inputs().isEmpty()) {
            try {
                Models.await(
                        view.openAsync(job.together(0)), job.inputs().get(0).location());
                job.savedView().ifPresent(saved -> saved.restore(view));
            } catch (IOException e) {
                job.report().fail(Failures.explain(e), e);
                // A person at a terminal can put it right; a script would go on with the wrong scene.
                if (script.isPresent() || arguments.has(Flag.EXEC) || !Terminals.isAttached()) {
                    return 1;
                }
            }
        }
        int status = 0;
        if (script.isPresent()) {
            status = shell.run(view, arguments.value(Flag.SCRIPT).orElseThrow(), script.get(), verbose);
        }
        if (status == 0 && view.isOpen() && arguments.has(Flag.EXEC)) {
            status = shell.run(
                    view, Flag.EXEC.toString(), arguments.value(Flag.EXEC).orElseThrow(), verbose);
        }
        if (status == 0 && view.isOpen() && arguments.has(Flag.SHELL)) {
            status = shell.interact(view, verbose);
        }
        return status;
    }

    /** The keys that would step through the folder go through the files that were named. */
    private boolean step(InputEvent event) {
        if (!(event instanceof InputEvent.Key key && key.down())) {
            return false;
        }
        boolean back = isBound(key, Action.PREVIOUS, "PageUp");
        if (!back && !isBound(key, Action.NEXT, "PageDown")) {
            return false;
        }
        shown = Math.floorMod(shown + (back ? -1 : 1), job.inputs().size());
        String location = job.inputs().get(shown).location();
        configure(location);
        var unused = view.openAsync(location);
        return true;
    }

    /** Without the plugin that provides the action, its usual key stands in. */
    private boolean isBound(InputEvent.Key key, String action, String usualKey) {
        return view.actions().stream()
                .filter(each -> each.name().equals(action))
                .findFirst()
                .map(Action::keys)
                .orElse(List.of(usualKey))
                .stream()
                .anyMatch(key::is);
    }

    private void configure(String location) {
        configuredFor = location;
        job.settings().applyTo(view, location);
    }
}
