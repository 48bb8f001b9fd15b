package org.vitrine.operations.reserve;

import java.util.Locale;

/** The words in which a run says what it needs, and a bundle what it offers. None has a space. */
public final class Needs {
    public static final String EVERYTHING = "*";

    /** The layers and styles that may act on any picture. */
    public static final String DRAWING = "drawing";

    /** The reporters that may add to any description. */
    public static final String DESCRIBING = "describing";

    public static final String FIELDS = "fields";

    /** All that a window lists or uses: every service but the formats and the shell. */
    public static final String VIEWING = "viewing";

    /** Every plugin of the user's own. */
    public static final String DEPLOYED = "deployed";

    private Needs() {}

    /** Stands for all services of a type. */
    public static String every(Class<?> service) {
        return every(service.getName());
    }

    /** Stands for the services of a type that have a name or, for formats and writers, a suffix. */
    public static String named(Class<?> service, String name) {
        return named(service.getName(), name);
    }

    public static String option(String name) {
        return named("option", name);
    }

    static String every(String service) {
        return service.substring(service.lastIndexOf('.') + 1);
    }

    static String named(String service, String name) {
        return every(service) + ":" + name.toLowerCase(Locale.ROOT).replace(' ', '_');
    }

    /** Tells whether a word stands for a Java package, rather than for something that a started bundle offers. */
    public static boolean isJavaPackage(String word) {
        return word.startsWith(javaPackage(""));
    }

    static String javaPackage(String name) {
        return "package:" + name;
    }
}
