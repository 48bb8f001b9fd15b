package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.api.Subscription;
import org.vitrine.api.view.View;

/** Plugins in lone files, and what Vitrine says of an author's mistakes. */
class AuthoringTest {
    @RegisterExtension
    static final SharedView SHARED = new SharedView();

    private static final int RED = 0xffff0000;
    private static final int GREEN = 0xff00ff00;
    private static final String IMPORTS = "import java.util.*; import org.osgi.service.component.annotations.*;"
            + " import org.vitrine.api.effect.*; import org.vitrine.api.option.*; import org.vitrine.api.plugin.*;"
            + " import org.vitrine.api.view.*;\n";

    @TempDir
    Path folder;

    private final List<String> told = new CopyOnWriteArrayList<>();
    private final List<String> deployed = new ArrayList<>();
    private Subscription notices;
    private View view;

    @BeforeEach
    void listen() throws IOException {
        view = SHARED.show("blocks.obj", "resolution=80,60 camera-position=0,0.5,10 camera-focal-point=0,0.5,0");
        notices = SHARED.vitrine().viewer().onNotice(notice -> told.add(notice.text()));
    }

    @AfterEach
    void removePlugins() {
        view.options().reset("effect");
        deployed.forEach(SHARED.vitrine()::undeploy);
        notices.close();
    }

    @Test
    void aLoneShaderFollowsItsFileAndOutlastsAnError() throws Exception {
        deploy("paint.frag", shader("1, 0, 0"));
        view.options().set("effect", "paint");
        assertThat(centre()).isEqualTo(RED);

        write("paint.frag", shader("0.0, 1, 0"));
        Await.until("the saved shader shows", () -> centre() == GREEN);

        write("paint.frag", shader("undeclaredThing"));
        Await.until("the error is told", () -> centre() == GREEN && isTold("(?s).*paint.frag:2.*undeclaredThing.*"));
    }

    @Test
    void aLoneShaderIsCheckedWhenSavedThoughAnotherEffectIsDrawn() throws Exception {
        int usual = centre();
        deploy("spare.frag", shader("1, 0, 0"));
        write("spare.frag", shader("undeclaredThing"));
        Await.until("the error is told", () -> centre() == usual && isTold("(?s).*spare.frag:2.*undeclaredThing.*"));
        Await.until("the good version is back", () -> isTold(".*spare.frag is back at its previous version"));
        view.options().set("effect", "spare");
        assertThat(centre()).isEqualTo(RED);
    }

    @Test
    void aLoneJavaFileFollowsItsFileAndOutlastsAnError() throws Exception {
        deploy("Paint.java", effect("\"1, 0, 0\""));
        view.options().set("effect", "paint");
        assertThat(centre()).isEqualTo(RED);

        write("Paint.java", effect("undeclaredThing"));
        Await.until("the error is told", () -> isTold(".*Paint.java:4: .*undeclaredThing.*the previous version stays"));
        assertThat(centre()).isEqualTo(RED);

        write("Paint.java", "package a.b; " + effect("\"0, 1, 0\""));
        Await.until("the saved class shows", () -> centre() == GREEN);
    }

    @Test
    void aLoneJavaFileSaysThatItNeedsAJdk() throws Exception {
        write("Paint.java", effect("\"1, 0, 0\""));
        ProcessBuilder command = Program.vitrine(folder, "--plugins", folder, "--version");
        command.environment().put("VITRINE_OPTS", "--limit-modules=java.se,jdk.unsupported");
        assertThat(Program.run(command).err()).contains("Paint.java needs a JDK");
    }

    @Test
    void oversightsAreNamed() throws Exception {
        deploy("Idle.java", "public class Idle {}");
        deploy("Careless.java", IMPORTS + """
                @Component
                public class Careless implements EffectProvider, OptionProvider, ActionProvider {
                    public Effect effect(String name, Options options) { return Effect.named("normals"); }
                    public List<Option<?>> options() { return List.of(mine("resolution"), mine("frames"), mine("ssao"), mine("frob")); }
                    private static Option<?> mine(String name) { return Option.flag(name, false, "Mine."); }
                    public List<Action> actions() { return List.of(Action.of("frob", "F", "Frob", view -> {})); }

                    @Component
                    public static class Needy { @Reference java.sql.Driver database; }
                }""");
        assertThat(String.join("\n", told))
                .contains(
                        "Idle.java offers nothing",
                        "no name for its effect",
                        "option 'resolution', whose name is taken",
                        "option 'frames', whose name is taken",
                        "option 'ssao', whose name is taken",
                        "'frob' the key F, which 'fit' has too",
                        "waiting for a service, database")
                .doesNotContain("option 'frob'");
    }

    @Test
    void aFailedStartNamesThePluginsOwnLine() {
        assertThatThrownBy(() -> deploy(
                        "Rash.java",
                        IMPORTS + "@Component public class Rash {\n public Rash() { List.of().get(1); } }"))
                .hasMessageContaining("at Rash.java:3");
    }

    @Test
    void aLibraryUpgradeThatBreaksAPluginWaitsForThatPluginsUpgrade() throws Exception {
        deploy("brush.jar", brush(1));
        deploy("paint.jar", Jars.of("paint", Fixtures.Red.class, importing("[1,2)")));
        view.options().set("effect", "paint");

        write("brush.jar", brush(2));
        Await.until(
                "the library is blamed",
                () -> isTold(
                        "plugin brush.jar would break paint.jar, which needs com.example.brush version 1.*, but brush has 2.0.0; the previous version stays"));
        assertThat(centre()).isEqualTo(RED);
        assertThat(told).noneMatch(text -> text.startsWith("plugin paint.jar"));

        write("paint.jar", Jars.of("paint", Fixtures.Green.class, importing("[2,3)")));
        Await.until("both upgrades work", () -> centre() == GREEN);
    }

    @Test
    void aPluginThatNeverFinishesStartingIsNamedAndPassedOver() throws Exception {
        Files.write(folder.resolve("a-slow.jar"), Jars.of("slow", Fixtures.NeverStarts.class));
        Files.write(folder.resolve("paint.jar"), Jars.of("paint", Fixtures.Red.class));
        ProcessBuilder command = Program.vitrine(
                folder, "--plugins", folder, "--effect=paint", Checkout.model("blocks.obj"), "-o", "a.png");
        command.environment().put("VITRINE_OPTS", "-Dorg.vitrine.start.seconds=2");
        Program.Result result = Program.run(command);
        assertThat(result.err())
                .containsPattern("a-slow.jar took more than 2 s to start at Fixtures.java:\\d+, and is passed over")
                .hasLineCount(1);
        assertThat(result.status()).isZero();
        assertThat(Pictures.pixels(Pictures.read(folder.resolve("a.png")))).contains(RED);
    }

    static byte[] brush(int version) throws IOException {
        return Jars.empty(Map.of(
                "Bundle-ManifestVersion",
                "2",
                "Bundle-SymbolicName",
                "brush",
                "Bundle-Version",
                version + ".0.0",
                "Export-Package",
                "com.example.brush;version=" + version));
    }

    static Map<String, String> importing(String range) {
        return Map.of(
                "Import-Package",
                "com.example.brush;version=\"" + range + "\", *",
                "Bundle-Version",
                range.substring(1, 2));
    }

    private static String shader(String color) {
        return "out vec4 color;\nvoid main() { color = vec4(" + color + ", 1); }\n";
    }

    private static String effect(String color) {
        return IMPORTS + """
                @Component @PluginName("paint") public class Paint implements EffectProvider {
                    public Effect effect(String name, Options options) {
                        String color = %s;
                        return Effect.of(name, Pass.of(Shader.fragment(name, "out vec4 c; void main() { c = vec4(" + color + ", 1); }")));
                    }
                }""".formatted(color);
    }

    private boolean isTold(String pattern) {
        return told.stream().anyMatch(text -> text.matches(pattern));
    }

    private int centre() {
        return view.render().argb(40, 30);
    }

    private void deploy(String name, String text) throws IOException {
        deploy(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private void deploy(String name, byte[] bytes) throws IOException {
        deployed.add(0, name);
        SHARED.vitrine().deploy(write(name, bytes));
    }

    private void write(String name, String text) throws IOException {
        write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private Path write(String name, byte[] bytes) throws IOException {
        return Files.move(
                Files.write(folder.resolve(".part"), bytes), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
}
