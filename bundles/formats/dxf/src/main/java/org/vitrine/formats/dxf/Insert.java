package org.vitrine.formats.dxf;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A use of a block: once, or in columns and rows. Dimensions and tables are drawn by blocks too. */
final class Insert {
    private final Entity entity;
    private final Style style;
    private final boolean placed;

    Insert(Entity entity) {
        this.entity = entity;
        this.style = Style.of(entity);
        this.placed = entity.type().equals("INSERT");
    }

    String blockName() {
        return entity.text(2);
    }

    Style style() {
        return style;
    }

    int offset() {
        return entity.offset();
    }

    long copies() {
        return (long) count(70) * count(71);
    }

    private int count(int code) {
        return placed ? Math.max(1, entity.integer(code)) : 1;
    }

    /** Returns the matrix from the block to the one that holds this insert. */
    Matrix4d matrix(long copy, Vector3dc base) {
        if (entity.type().equals("ACAD_TABLE")) {
            return new Matrix4d()
                    .translation(entity.point(10))
                    .rotateZ(Math.atan2(entity.number(21, 0), entity.number(11, 1)));
        } else if (!placed) {
            return new Matrix4d().translation(entity.plane().transformDirection(entity.point(12)));
        }
        long column = copy % count(70);
        long row = copy / count(70);
        return entity.plane()
                .translate(entity.point(10))
                .rotateZ(Math.toRadians(entity.number(50, 0)))
                .translate(column * entity.number(44, 0), row * entity.number(45, 0), 0)
                .scale(scale(41), scale(42), scale(43))
                .translate(base.negate(new Vector3d()));
    }

    private double scale(int code) {
        return entity.number(code, 0) == 0 ? 1 : entity.number(code, 1);
    }
}
