package org.vitrine.api.tool;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The tools of one view. Any thread may call it. The {@code tools} option names those that are open. */
@ProviderType
public interface Tools {
    /** A tool that is installed now. */
    @ProviderType
    interface Entry {
        String name();

        String title();

        String icon();

        boolean isOpen();
    }

    /** Returns the tools by ranking, then name. */
    List<Entry> all();

    /**
     * Opens a tool, unless it is open.
     *
     * @throws IllegalArgumentException listing the known ones
     */
    void open(String name);

    /** Puts a tool away, if it is open. */
    void close(String name);

    /** Has an open tool describe its panel. The user interface, the shell and tests each bring their own. */
    void describe(String name, Panel panel);
}
