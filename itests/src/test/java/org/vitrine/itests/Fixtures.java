package org.vitrine.itests;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.EffectProvider;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.stereo.StereoContext;
import org.vitrine.api.stereo.StereoLayout;
import org.vitrine.api.stereo.StereoMode;

/** Plugins, good and bad, that {@link Jars} packs one to a bundle. */
public final class Fixtures {
    private static final String PAINT = "out vec4 color; void main() { color = vec4(";

    private Fixtures() {}

    @Component
    @PluginName("paint")
    public static final class Red implements EffectProvider {
        @Override
        public Effect effect(String name, Options options) {
            return Effect.of(name, Pass.of(Shader.fragment("red", PAINT + "1, 0, 0, 1); }")));
        }
    }

    @Component(property = "service.ranking:Integer=10")
    @PluginName({"paint", "normals"})
    public static final class Green implements EffectProvider {
        @Override
        public Effect effect(String name, Options options) {
            return Effect.of(name, Pass.of(Shader.fragment("green", PAINT + "0, 1, 0, 1); }")));
        }
    }

    @Component
    @PluginName("paint")
    public static final class BadShader implements EffectProvider {
        @Override
        public Effect effect(String name, Options options) {
            return Effect.of(name, Pass.of(Shader.fragment("bad", PAINT + "undeclaredThing); }")));
        }
    }

    @Component
    @PluginName("paint")
    public static final class FailsToActivate implements EffectProvider {
        @Activate
        @SuppressWarnings("DoNotCallSuggester") // Declarative Services calls it, and it is meant to throw.
        void activate() {
            throw new IllegalStateException("no paint left");
        }

        @Override
        public Effect effect(String name, Options options) {
            return Effect.named("normals");
        }
    }

    @Component
    @PluginName("dizzy")
    public static final class ThrowsEveryFrame implements StereoMode {
        @Override
        public StereoLayout layout(StereoContext context) {
            throw new IllegalStateException("seeing double");
        }
    }

    /** Ignores interruption too. */
    @Component
    @PluginName("hang")
    @FileSuffixes("hang")
    public static final class HangingFormat implements SceneFormat {
        @Override
        public boolean recognizes(SceneSource source) {
            return source.suffix().equals("hang");
        }

        @Override
        public Scene read(SceneSource source) {
            System.out.println("reading for ever");
            return new CompletableFuture<Scene>().join();
        }
    }

    /** Ignores interrupts, as a loop with a mistake in it does. */
    @Component(immediate = true)
    public static final class NeverStarts {
        public NeverStarts() {
            new Semaphore(0).acquireUninterruptibly();
        }
    }

    /** Says when it is started. */
    @Component
    @PluginName("idle")
    @FileSuffixes("idle")
    public static final class IdleFormat implements SceneFormat {
        public IdleFormat() {
            System.err.println("an idle format has started");
        }

        @Override
        public boolean recognizes(SceneSource source) {
            return source.suffix().equals("idle");
        }

        @Override
        public Scene read(SceneSource source) {
            return new Scene();
        }
    }
}
