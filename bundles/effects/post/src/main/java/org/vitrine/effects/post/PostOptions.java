package org.vitrine.effects.post;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;

/** The switches of this bundle's layers. They can all be on together. */
@Component
public final class PostOptions implements OptionProvider {
    static final Option<Boolean> AMBIENT_OCCLUSION =
            Option.flag("ambient-occlusion", false, "Darken creases and corners.");
    static final Option<Boolean> GROUND_SHADOW =
            Option.flag("ground-shadow", false, "Stand the model on a soft shadow.");
    static final Option<Boolean> OUTLINE =
            Option.flag("outline", false, "Draw lines along silhouettes and sharp edges.");
    static final Option<Boolean> EYE_DOME = Option.flag(
            "eye-dome-lighting",
            false,
            "Shade by depth alone, which gives point clouds a shape. Unless given, it is on for uncoloured clouds and head-on orthographic views.");

    @Override
    public List<Option<?>> options() {
        return List.of(AMBIENT_OCCLUSION, GROUND_SHADOW, OUTLINE, EYE_DOME);
    }
}
