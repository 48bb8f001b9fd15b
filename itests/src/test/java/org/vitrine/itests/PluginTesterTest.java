package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.launcher.junit.PluginTester;

/** The examples show the test kit passing. These show it failing. */
@Thorough
class PluginTesterTest {
    @TempDir
    Path folder;

    private ExtensionContext context;

    @RegisterExtension
    final BeforeEachCallback capture = running -> context = running;

    @Test
    void aWarningFailsTheTest() throws Exception {
        PluginTester tester = start("Idle", "public class Idle {}");
        assertThatThrownBy(() -> tester.assertPicture("absent")).hasMessageContaining("absent.png is missing");
        tester.view().options().set("background-color", "#ff0000");
        assertThatThrownBy(() -> tester.assertPicture("default")).hasMessageContaining("differs");
        assertThatThrownBy(() -> tester.afterEach(context)).hasMessageContaining("Idle.java offers nothing");
    }

    @Test
    void aRegistrationThatIsNotUndoneFailsTheTest() throws Exception {
        PluginTester tester = start("Leak", """
                @org.osgi.service.component.annotations.Component
                public class Leak { public Leak() { System.getProperties().put("Leak", this); } }""");
        try {
            assertThatThrownBy(() -> tester.afterEach(context)).hasMessageContaining("Leak.java are still held");
        } finally {
            System.getProperties().remove("Leak");
        }
    }

    private PluginTester start(String name, String source) throws IOException {
        PluginTester tester = PluginTester.of(
                Files.writeString(folder.resolve(name + ".java"), source).toString());
        tester.beforeEach(context);
        return tester;
    }
}
