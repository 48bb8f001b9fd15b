package org.vitrine.launcher;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.SynchronousBundleListener;
import org.vitrine.api.format.FileSuffixes;

/**
 * Keeps back the bundles that offer nothing but formats, until the loader asks for one of their suffixes, or for all with
 * {@code *}. A shell or a plugin may look at any bundle, so the arrival of either brings them all in.
 */
final class Reserve implements Consumer<String>, SynchronousBundleListener {
    private static final String ALL = "*";
    private static final String FORMATS = "org.vitrine.api.format.";

    /** Installs and starts bundles. */
    interface Starter {
        void start(List<File> jars) throws BundleException;
    }

    private final Map<File, Set<String>> suffixes = new LinkedHashMap<>();
    private final Starter starter;

    Reserve(Starter starter) {
        this.starter = starter;
    }

    /** Takes a bundle if its capabilities say that it can wait, and tells whether it did. */
    synchronized boolean takes(File jar) throws IOException {
        try (JarFile bundle = new JarFile(jar, false)) {
            String capabilities = Objects.requireNonNullElse(
                    bundle.getManifest().getMainAttributes().getValue(Constants.PROVIDE_CAPABILITY), "");
            Set<String> own = values(capabilities, FileSuffixes.PROPERTY);
            for (String service : values(capabilities, Constants.OBJECTCLASS)) {
                if (!service.startsWith(FORMATS)) {
                    return false;
                }
            }
            if (!own.isEmpty()) {
                suffixes.put(jar, own);
            }
            return !own.isEmpty();
        }
    }

    /** Returns the values of an attribute that is a list of strings, from all capabilities. */
    private static Set<String> values(String capabilities, String attribute) {
        Set<String> values = new HashSet<>();
        Matcher list = Pattern.compile(Pattern.quote(attribute) + ":List<String>=(\"[^\"]*|[^,;]*)")
                .matcher(capabilities);
        while (list.find()) {
            Collections.addAll(
                    values,
                    list.group(1).replace("\"", "").toLowerCase(Locale.ROOT).split(",", -1));
        }
        return values;
    }

    /** Returns when the bundles have started, also if another thread was first to ask. */
    @Override
    public synchronized void accept(String suffix) {
        List<File> wanted = new ArrayList<>(suffixes.keySet());
        wanted.removeIf(jar ->
                !suffix.equals(ALL) && !suffixes.getOrDefault(jar, Set.of()).contains(suffix));
        wanted.forEach(suffixes::remove);
        try {
            if (!wanted.isEmpty()) {
                starter.start(wanted);
            }
        } catch (BundleException e) {
            throw new IllegalStateException("a format cannot start: " + e.getMessage(), e);
        }
    }

    @Override
    public void bundleChanged(BundleEvent event) {
        if ((event.getType() == BundleEvent.INSTALLED || event.getType() == BundleEvent.STARTED)
                && !Thread.holdsLock(this)) {
            accept(ALL);
        }
    }

    void open(BundleContext context) {
        context.registerService(
                Consumer.class.getName(), this, FrameworkUtil.asDictionary(Map.of("org.vitrine.reserve", true)));
        context.addBundleListener(this);
    }
}
