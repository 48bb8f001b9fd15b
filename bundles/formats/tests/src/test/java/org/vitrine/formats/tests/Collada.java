package org.vitrine.formats.tests;

/** Writes small COLLADA files around one triangle, whose corners are the origin and the unit points of x and y. */
final class Collada {
    static final String VERTEX = "<input semantic='VERTEX' source='#v' offset='0'/>";
    static final String SHOW = "<instance_geometry url='#g'/>";
    static final String TRIANGLE = geometry(
            "g", "0 0 0 1 0 0 0 1 0", "<triangles count='1' material='m'>" + VERTEX + "<p>0 1 2</p></triangles>");

    /** Moves the second corner with the joint "tip", after a bind shape that doubles the triangle. */
    static final String SKIN = "<library_controllers><controller id='skin'><skin source='#g'>"
            + "<bind_shape_matrix>2 0 0 0 0 2 0 0 0 0 2 0 0 0 0 1</bind_shape_matrix>"
            + names("j", "tip") + source("b", 16, "1 0 0 -2 0 1 0 0 0 0 1 0 0 0 0 1") + source("w", 1, "1")
            + "<joints><input semantic='JOINT' source='#j'/><input semantic='INV_BIND_MATRIX' source='#b'/></joints>"
            + "<vertex_weights><input semantic='JOINT' source='#j' offset='0'/><input semantic='WEIGHT' source='#w' offset='1'/>"
            + "<vcount>0 1 1</vcount><v>0 0 -1 0</v></vertex_weights></skin></controller></library_controllers>";

    static final String SKINNED =
            "<node id='arm'><instance_controller url='#skin'><skeleton>#bone</skeleton></instance_controller></node>"
                    + "<node id='bone' sid='tip'><translate sid='t'>2 0 0</translate></node>";

    private Collada() {}

    static String of(String libraries, String nodes) {
        return "<?xml version='1.0'?>\n<COLLADA><asset><unit meter='0.01'/><up_axis>Z_UP</up_axis></asset>\n"
                + libraries
                + "\n<library_visual_scenes><visual_scene id='s'>" + nodes + "</visual_scene></library_visual_scenes>"
                + "<scene><instance_visual_scene url='#s'/></scene></COLLADA>";
    }

    static String source(String id, int stride, String values) {
        int count = values.split(" ", -1).length;
        return "<source id='%s'><float_array id='%<s-a' count='%d'>%s</float_array>".formatted(id, count, values)
                + "<technique_common><accessor source='#%s-a' count='%d' stride='%d'/>"
                        .formatted(id, count / stride, stride)
                + "</technique_common></source>";
    }

    static String names(String id, String names) {
        return "<source id='" + id + "'><Name_array>" + names + "</Name_array></source>";
    }

    static String geometry(String id, String positions, String primitives) {
        return "<library_geometries><geometry id='" + id + "'><mesh>" + source(id + "p", 3, positions)
                + "<vertices id='v'><input semantic='POSITION' source='#" + id + "p'/></vertices>" + primitives
                + "</mesh></geometry></library_geometries>";
    }

    /** Returns an animation with keys at 0 and 2 seconds. Its Bézier handles are level, and a third of the span long. */
    static String animation(String target, String interpolation, String values) {
        return "<library_animations><animation id='a'>" + source("in", 1, "0 2") + source("out", 1, values)
                + names("how", interpolation + " " + interpolation)
                + source("before", 2, "-1 0 1.33333333 8") + source("after", 2, "0.66666667 0 3 8")
                + "<sampler id='k'><input semantic='INPUT' source='#in'/><input semantic='OUTPUT' source='#out'/>"
                + "<input semantic='INTERPOLATION' source='#how'/><input semantic='IN_TANGENT' source='#before'/>"
                + "<input semantic='OUT_TANGENT' source='#after'/></sampler><channel source='#k' target='" + target
                + "'/></animation></library_animations>";
    }

    static String material(String shader) {
        return "<library_effects><effect id='e'><profile_COMMON><technique>" + shader
                + "</technique></profile_COMMON></effect>"
                + "</library_effects><library_materials><material id='m'><instance_effect url='#e'/></material></library_materials>";
    }

    static String everything() {
        return of(
                TRIANGLE
                        + SKIN
                        + animation("bone/t.Z", "BEZIER", "0 8")
                        + material("<phong><diffuse><color>0 1 0 1</color></diffuse></phong>")
                        + geometry(
                                "h",
                                "0 0 0 4 0 0 0 4 0 1 1 0 2 1 0 1 2 0",
                                "<polygons>" + VERTEX + "<ph><p>0 1 2</p><h>3 4 5</h></ph></polygons>"),
                SKINNED + "<!-- &amp; --><node id='n'><rotate>0 0 1 90</rotate><instance_geometry url='#h'/></node>"
                        + "<node><instance_node url='#n'/></node>");
    }
}
