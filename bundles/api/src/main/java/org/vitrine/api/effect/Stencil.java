package org.vitrine.api.effect;

/** An immutable stencil test with what it does to the buffer, which has 8 bits and is 0 after a clear. */
public final class Stencil {
    /** Which fragments pass, by how the reference compares with the buffer. */
    public enum Test {
        ALWAYS,
        EQUAL,
        NOT_EQUAL,
        LESS,
        GREATER
    }

    /** What happens to the buffer. Counting wraps round. */
    public enum Change {
        KEEP,
        ZERO,
        REPLACE,
        INCREMENT,
        DECREMENT,
        INVERT
    }

    /** Passes everything and changes nothing. */
    public static final Stencil OFF = new Stencil(Test.ALWAYS, 0, Change.KEEP, Change.KEEP, Change.KEEP);

    private final Test test;
    private final int reference;
    private final Change front;
    private final Change back;
    private final Change hidden;

    private Stencil(Test test, int reference, Change front, Change back, Change hidden) {
        this.test = test;
        this.reference = reference;
        this.front = front;
        this.back = back;
        this.hidden = hidden;
    }

    /** Makes a test against a reference from 0 to 255, which changes nothing in the buffer. */
    public static Stencil of(Test test, int reference) {
        if (reference < 0 || reference > 255) {
            throw new IllegalArgumentException("a stencil reference is from 0 to 255, not " + reference);
        }
        return new Stencil(test, reference, Change.KEEP, Change.KEEP, Change.KEEP);
    }

    /** Sets what the fragments of front and back faces do when they pass this test and the depth test. */
    public Stencil whenDrawn(Change frontFaces, Change backFaces) {
        return new Stencil(test, reference, frontFaces, backFaces, hidden);
    }

    /** Sets what fragments do that pass this test and fail the depth test. */
    public Stencil whenHidden(Change change) {
        return new Stencil(test, reference, front, back, change);
    }

    public Test test() {
        return test;
    }

    public int reference() {
        return reference;
    }

    public Change front() {
        return front;
    }

    public Change back() {
        return back;
    }

    public Change hidden() {
        return hidden;
    }
}
