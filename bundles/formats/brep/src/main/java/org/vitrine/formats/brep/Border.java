package org.vitrine.formats.brep;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** An edge of one face while it is being sewn. It ends up whole, joined to another, cut in pieces, or shrunk to a point. */
final class Border {
    /** A vertex. Those that have been joined all answer with one point. */
    static final class Vertex {
        private final Vector3dc point;
        private Vertex leader = this;

        Vertex(Vector3dc point) {
            this.point = point;
        }

        private Vertex root() {
            Vertex root = this;
            while (root.leader != root) {
                root.leader = root.leader.leader;
                root = root.leader;
            }
            return root;
        }

        void join(Vertex other) {
            other.root().leader = root();
        }
    }

    final int face;

    /** Whether its loop runs along the curve. */
    final boolean forward;

    final Curve curve;
    final Vector3dc start;
    final Vector3dc end;
    private final Vertex first;
    private final Vertex last;
    private @Nullable List<Border> pieces;
    private @Nullable Border master;
    private boolean alongMaster;
    private boolean joined;
    private @Nullable Edge edge;

    /** Takes a bounded curve. */
    Border(int face, Curve curve, boolean forward) {
        this(
                face,
                curve,
                forward,
                new Vertex(curve.at(curve.range().min())),
                new Vertex(curve.at(curve.range().max())));
    }

    private Border(int face, Curve curve, boolean forward, Vertex first, Vertex last) {
        this.face = face;
        this.curve = curve;
        this.forward = forward;
        this.first = first;
        this.last = last;
        start = first.point;
        end = last.point;
    }

    Vector3d at(double share) {
        return curve.at(curve.range().at(share));
    }

    /** Tells whether it still has a face on one side only. */
    boolean isFree() {
        return !joined && pieces == null;
    }

    /** Joins its end to the start of the next in its loop, if they are within reach. */
    void leadTo(Border next, double reach) {
        Vertex own = forward ? last : first;
        Vertex other = next.forward ? next.first : next.last;
        if (own.point.distance(other.point) <= reach) {
            own.join(other);
        }
    }

    /** Makes another border use this one's curve and vertices. */
    void join(Border other, boolean sameWay) {
        joined = true;
        other.joined = true;
        other.master = this;
        other.alongMaster = sameWay;
        first.join(sameWay ? other.first : other.last);
        last.join(sameWay ? other.last : other.first);
    }

    /** Returns the vertex at {@link #start} or {@link #end}. */
    Vertex vertex(boolean atStart) {
        return atStart ? first : last;
    }

    void shrink() {
        first.join(last);
        pieces = List.of();
    }

    /** Cuts it at rising parameters, and returns the pieces. */
    List<Border> cut(double[] parameters) {
        List<Border> made = new ArrayList<>();
        Vertex from = first;
        for (int i = 0; i <= parameters.length; i++) {
            double low = i == 0 ? curve.range().min() : parameters[i - 1];
            double high = i == parameters.length ? curve.range().max() : parameters[i];
            Vertex to = i == parameters.length ? last : new Vertex(curve.at(high));
            made.add(new Border(face, Curves.part(curve, low, high), forward, from, to));
            from = to;
        }
        pieces = made;
        return made;
    }

    /** Returns what it has become, in the order of its loop. */
    List<Edge.Use> uses() {
        if (pieces == null) {
            return List.of(
                    master == null
                            ? new Edge.Use(edge(), forward)
                            : new Edge.Use(master.edge(), forward == alongMaster));
        }
        List<Edge.Use> uses = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            uses.addAll(pieces.get(forward ? i : pieces.size() - 1 - i).uses());
        }
        return uses;
    }

    private Edge edge() {
        if (edge == null) {
            edge = Edge.of(curve, first.root().point, last.root().point);
        }
        return edge;
    }
}
