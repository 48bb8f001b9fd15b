package org.vitrine.operations.reserve;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * The built-in bundles that are not yet installed. The build writes their declarations into an index beside them, so
 * that a run opens no jar that it does not use. A line has a jar's name, its offers and its needs, with tabs between.
 */
public final class Shelf implements Reserve.Keeper {
    private final BundleContext framework;
    private final Map<File, Declaration> waiting = new LinkedHashMap<>();

    /** Whoever needs only these does not wait while other bundles come in. */
    private final Set<String> met = ConcurrentHashMap.newKeySet();

    Shelf(BundleContext framework, Path index) throws IOException {
        this.framework = framework;
        for (String line : Files.readAllLines(index)) {
            String[] columns = line.split("\t", -1);
            waiting.put(
                    index.resolveSibling(columns[0]).toFile(),
                    new Declaration(words(columns[1]), words(columns[2]), true));
        }
    }

    private static Set<String> words(String column) {
        return column.isEmpty() ? Set.of() : Set.of(column.split(" ", -1));
    }

    /** Returns the lines of an index. Of each bundle's needs it keeps those that one of the others meets. */
    public static List<String> index(List<Path> jars) throws IOException {
        Map<Path, Declaration> declarations = new TreeMap<>();
        Set<String> offered = new HashSet<>();
        for (Path jar : jars) {
            Declaration declaration = Descriptors.read(jar);
            declarations.put(jar, declaration);
            offered.addAll(declaration.offers());
        }
        List<String> lines = new ArrayList<>();
        declarations.forEach((jar, declaration) -> lines.add(jar.getFileName() + "\t"
                + String.join(" ", declaration.offers()) + "\t"
                + declaration.needs().stream().filter(offered::contains).collect(Collectors.joining(" "))));
        return lines;
    }

    @Override
    public void bringIn(Set<String> needs) {
        if (!met.containsAll(needs)) {
            install(needs);
            // A call from within a bundle's start may return before all that was taken has started.
            if (!Thread.holdsLock(this)) {
                met.addAll(needs);
            }
        }
    }

    private synchronized void install(Set<String> needs) {
        List<Bundle> bundles = new ArrayList<>();
        try {
            for (File jar : Declaration.take(waiting, needs)) {
                // Users may delete a bundle that they do not want.
                if (jar.exists()) {
                    bundles.add(framework.installBundle("reference:" + jar.toURI()));
                }
            }
            if (bundles.size() > 1) {
                // One pass for all costs less than one for each.
                framework.getBundle().adapt(FrameworkWiring.class).resolveBundles(bundles);
            }
            for (Bundle bundle : bundles) {
                // A library needs no start, and Gogo's would take over the standard streams before a shell is opened.
                if (bundle.getHeaders("").get("Service-Component") != null) {
                    bundle.start(Bundle.START_TRANSIENT);
                }
            }
        } catch (BundleException e) {
            throw new IllegalStateException("a built-in bundle cannot start: " + e.getMessage(), e);
        }
    }
}
