package org.vitrine.formats.assimp.child;

import java.util.List;

/**
 * What the two processes say to each other over the child's standard streams, as {@code DataOutput} writes it. Both
 * ends come from one bundle, so the protocol has no version.
 *
 * <p>The parent sends a file name and a memory limit. The child answers {@link #OPEN} and a name for each file that it
 * wants, and gets a length (-1 for none) and the bytes. It ends with {@link #SCENE} and what {@code SceneSender}
 * writes, or with {@link #FAILURE} and a message.
 */
public final class Protocol {
    public static final int OPEN = 0x4F50454E;
    public static final int SCENE = 0x5343454E;
    public static final int FAILURE = 0x4641494C;

    /** The exit status of a child that passed its memory limit. */
    public static final int OUT_OF_MEMORY = 86;

    /** The class files of the child program. */
    public static final List<String> CLASSES = List.of(
            "Main",
            "Folders",
            "ParentFiles",
            "ParentFiles$Contents",
            "ParentFiles$Cursor",
            "SceneSender",
            "SceneSender$Item");

    private Protocol() {}
}
