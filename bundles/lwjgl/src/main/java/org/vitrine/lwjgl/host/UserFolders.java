package org.vitrine.lwjgl.host;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the platform's conventions put one user's files. None of the folders need exist. */
public record UserFolders(Path config, Path data, Path state, Path cache) {
    public static UserFolders ofThisUser() {
        return of(System.getenv());
    }

    public static UserFolders of(Map<String, String> environment) {
        String system = System.getProperty("os.name");
        Path home = fromEnvironment(environment.get("HOME"), Path.of(System.getProperty("user.home")));
        Path config = home.resolve(".config");
        Path data = home.resolve(".local/share");
        Path state = home.resolve(".local/state");
        Path cache = home.resolve(".cache");
        if (system.startsWith("Windows")) {
            config = data = fromEnvironment(environment.get("APPDATA"), home);
            state = cache = fromEnvironment(environment.get("LOCALAPPDATA"), home);
        } else if (system.startsWith("Mac")) {
            config = data = state = home.resolve("Library/Application Support");
            cache = home.resolve("Library/Caches");
        }
        return new UserFolders(
                fromEnvironment(environment.get("XDG_CONFIG_HOME"), config).resolve("vitrine"),
                fromEnvironment(environment.get("XDG_DATA_HOME"), data).resolve("vitrine"),
                fromEnvironment(environment.get("XDG_STATE_HOME"), state).resolve("vitrine"),
                fromEnvironment(environment.get("XDG_CACHE_HOME"), cache).resolve("vitrine"));
    }

    /** The framework properties through which bundles learn these folders. */
    public Map<String, String> properties() {
        return Map.of(
                "org.vitrine.folder.config",
                config.toString(),
                "org.vitrine.folder.data",
                data.toString(),
                "org.vitrine.folder.state",
                state.toString(),
                "org.vitrine.folder.cache",
                cache.toString());
    }

    /** A relative value is ignored: it would make the working directory a source of plugins. */
    private static Path fromEnvironment(@Nullable String value, Path otherwise) {
        return value != null && Path.of(value).isAbsolute() ? Path.of(value) : otherwise;
    }
}
