package org.vitrine.deploy.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.osgi.framework.BundleContext;
import org.vitrine.api.format.FormatAdvisor;
import org.vitrine.deploy.workshop.PluginStore;
import org.vitrine.deploy.workshop.Workshop;

/** Names the plugins in the user's repositories that read a suffix. */
final class RepositoryAdvisor implements FormatAdvisor {
    private record Question(Path folder, long listChangedMillis, String suffix) {}

    private final BundleContext context;
    private final Supplier<List<Path>> folders;

    /** A batch of unreadable files fetches each index once. */
    private final Map<Question, Optional<String>> answers = new ConcurrentHashMap<>();

    RepositoryAdvisor(BundleContext context, Supplier<List<Path>> folders) {
        this.context = context;
        this.folders = folders;
    }

    @Override
    public Optional<String> advice(String suffix) {
        for (Path folder : folders.get()) {
            File list = folder.resolve(PluginStore.REPOSITORIES).toFile();
            Optional<String> advice = list.exists()
                    ? answers.computeIfAbsent(new Question(folder, list.lastModified(), suffix), this::ask)
                    : Optional.empty();
            if (advice.isPresent()) {
                return advice;
            }
        }
        return Optional.empty();
    }

    private Optional<String> ask(Question question) {
        try {
            List<String> readers =
                    Workshop.service(context, PluginStore.class).readersOf(question.folder(), question.suffix());
            return readers.stream()
                    .findFirst()
                    .map(first ->
                            "the plugin " + String.join(" or ", readers) + " reads them: --install-plugin " + first);
        } catch (IOException e) {
            return Optional.of("a repository could not be asked for one: " + e.getMessage());
        }
    }
}
