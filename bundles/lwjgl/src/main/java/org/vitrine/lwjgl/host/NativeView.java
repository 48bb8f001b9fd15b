package org.vitrine.lwjgl.host;

import java.util.Map;
import java.util.Optional;

/** The driver and the window behind a view. Each of the viewer's views is one. Any thread may call it. */
public interface NativeView {
    /** The option that chooses what draws a headless view. It is read when the view opens. */
    String GPU_OPTION = "gpu";

    /** A window as the system's own libraries know it: an HWND, an NSWindow or an X11 window. */
    record Handle(WindowSystem system, long value) {}

    /** The window systems whose windows another library can refer to. */
    enum WindowSystem {
        WINDOWS,
        COCOA,
        X11
    }

    /** Describes the driver and its limits for a person, in the order in which to show the facts. */
    Map<String, String> driver();

    /** Returns the window, unless the view is headless or on Wayland. */
    Optional<Handle> window();
}
