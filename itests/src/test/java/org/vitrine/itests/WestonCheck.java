package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A Wayland client of Weston, whose screen is an X window that the test can look at and type into. */
class WestonCheck extends PlatformCheck {
    private Program weston;

    @BeforeEach
    void startWeston() throws Exception {
        weston = new Program(inSession(display.on(Program.command(
                folder,
                "weston",
                "--no-config",
                "--backend=x11-backend.so",
                "--shell=kiosk-shell.so",
                "--use-pixman",
                "--width=400",
                "--height=300",
                "--idle-time=0",
                "--socket=wayland"))));
        Await.until("Weston has started", () -> Files.exists(folder.resolve("wayland")));
    }

    @AfterEach
    void stopWeston() throws IOException {
        weston.close();
    }

    private ProcessBuilder inSession(ProcessBuilder command) {
        command.environment().put("XDG_RUNTIME_DIR", folder.toString());
        // As under sudo or in a container. LWJGL, left to itself, then takes the wrong library and crashes at exit.
        command.environment().remove("XDG_SESSION_TYPE");
        return command;
    }

    @Override
    ProcessBuilder vitrine(Object... arguments) {
        ProcessBuilder command = inSession(Program.vitrine(folder, arguments));
        command.environment().put("WAYLAND_DISPLAY", "wayland");
        return command;
    }

    @Override
    String[] diagnosis() {
        return new String[] {"through +Wayland"};
    }

    @Override
    String awaitWindow(String model) throws Exception {
        Matcher screen = Pattern.compile("window id (\\d+)").matcher("");
        Await.until("Weston logs its window", () -> screen.reset(weston.err()).find());
        display.xdotool("windowmap", "--sync", screen.group(1), "windowfocus", "--sync", screen.group(1));
        return screen.group(1);
    }

    @Test
    void x11IsPreferredUnlessTheUserSaysOtherwise() throws Exception {
        ProcessBuilder command = display.on(vitrine("--diagnose"));
        assertThat(Program.run(command).ok()).containsPattern("through +X11");

        command.environment().put("VITRINE_WINDOW_SYSTEM", "wayland");
        assertThat(Program.run(command).ok()).containsPattern("through +Wayland");
    }
}
