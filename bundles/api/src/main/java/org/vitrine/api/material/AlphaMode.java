package org.vitrine.api.material;

/** What a material's alpha means. */
public enum AlphaMode {
    /** It is ignored. */
    OPAQUE,
    /** Fragments below the cut-off are dropped. */
    MASK,
    /** The surface is blended over what lies behind, after all opaque ones, far to near. */
    BLEND
}
