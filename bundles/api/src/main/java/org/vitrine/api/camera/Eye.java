package org.vitrine.api.camera;

/** Whose view is drawn. */
public enum Eye {
    LEFT(-0.5f),
    CENTER(0),
    RIGHT(0.5f);

    private final float offset;

    Eye(float offset) {
        this.offset = offset;
    }

    /** Returns the eye's place along the camera's side vector, in eye separations. */
    public float offset() {
        return offset;
    }
}
