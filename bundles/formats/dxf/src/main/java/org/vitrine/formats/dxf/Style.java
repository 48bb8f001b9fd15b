package org.vitrine.formats.dxf;

/**
 * The layer and colour of an entity.
 *
 * @param ink as {@link Ink} has it
 * @param opacity from 1 to 255
 */
record Style(String layer, int ink, int opacity) {
    /** The layer whose entities, within a block, take on the layer of the insert. */
    static final String NEUTRAL_LAYER = "0";

    private static final int STATED_OPACITY = 0x02000000;

    static Style of(Entity entity) {
        String layer = entity.text(8);
        int transparency = entity.integer(440);
        return new Style(
                layer.isEmpty() ? NEUTRAL_LAYER : layer,
                Ink.of(entity, Ink.BY_LAYER),
                (transparency & STATED_OPACITY) == 0 ? 255 : Math.max(1, transparency & 0xFF));
    }
}
