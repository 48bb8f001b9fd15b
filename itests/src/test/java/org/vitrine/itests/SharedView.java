package org.vitrine.itests;

import java.io.IOException;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.vitrine.api.view.View;
import org.vitrine.launcher.Vitrine;

/** One Vitrine in real Felix and one small headless view, for all the tests of a class. */
final class SharedView implements BeforeAllCallback, AfterAllCallback {
    private Vitrine vitrine;
    private View view;

    @Override
    public void beforeAll(ExtensionContext context) {
        vitrine = Vitrine.start();
        view = vitrine.viewer().openHeadless();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        vitrine.close();
    }

    Vitrine vitrine() {
        return vitrine;
    }

    /** Shows a model with no options but these, which are {@code name=value} with spaces between. */
    View show(String model, String options) throws IOException {
        view.options().asMap().keySet().forEach(view.options()::reset);
        view.options().set("resolution", "240,160");
        for (String option : options.split(" ", -1)) {
            if (!option.isEmpty()) {
                view.options().set(option.substring(0, option.indexOf('=')), option.substring(option.indexOf('=') + 1));
            }
        }
        view.open(Checkout.model(model));
        return view;
    }
}
