package org.vitrine.formats.tests;

import java.util.regex.Pattern;

/** Writes small STEP files. Entities 1 to 19 are units, contexts and placements that all of them share. */
final class Step {
    /** A can of radius 2 and height 5 as solid #50. Its wall, #41, has two loops and no seam. */
    static final String CAN = """
#20=CARTESIAN_POINT('',(2.,0.,0.));#21=CARTESIAN_POINT('',(2.,0.,5.));
#22=VERTEX_POINT('',#20);#23=VERTEX_POINT('',#21);
#24=CIRCLE('',#10,2.);#25=CIRCLE('',#12,2.);
#26=EDGE_CURVE('',#22,#22,#24,.T.);#27=EDGE_CURVE('',#23,#23,#25,.T.);
#28=ORIENTED_EDGE('',*,*,#26,.T.);#29=ORIENTED_EDGE('',*,*,#27,.T.);
#30=EDGE_LOOP('',(#28));#31=EDGE_LOOP('',(#29));
#32=FACE_BOUND('',#30,.T.);#33=FACE_BOUND('',#31,.F.);#34=FACE_BOUND('',#30,.F.);#35=FACE_BOUND('',#31,.T.);
#36=CYLINDRICAL_SURFACE('',#10,2.);#37=PLANE('',#10);#38=PLANE('',#12);
#41=ADVANCED_FACE('',(#32,#33),#36,.T.);#42=ADVANCED_FACE('',(#34),#37,.F.);#43=ADVANCED_FACE('',(#35),#38,.T.);
#49=CLOSED_SHELL('',(#41,#42,#43));#50=MANIFOLD_SOLID_BREP('',#49);
""";

    /** Two cans, measured in inches, in an assembly that is measured in millimetres. */
    static final String PAIR = CAN
            + product(100, "Pair", "#10,#12", 5)
            + product(110, "Bo\\X2\\00EE\\X0\\te", "#50", 6)
            + use(200, 100, 110, 10)
            + use(210, 100, 110, 12);

    private Step() {}

    static String file(String entities) {
        return """
ISO-10303-21;
HEADER;FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;
DATA; /* a comment; it's skipped */
#1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
#2=(CONVERSION_BASED_UNIT('INCH',#3)LENGTH_UNIT()NAMED_UNIT(*));
#3=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(2.54E1),#1);
#5=(GLOBAL_UNIT_ASSIGNED_CONTEXT((#1))REPRESENTATION_CONTEXT('',''));
#6=(GLOBAL_UNIT_ASSIGNED_CONTEXT((#2))REPRESENTATION_CONTEXT('',''));
#9=CARTESIAN_POINT('',(0.,0.,0.));#10=AXIS2_PLACEMENT_3D('',#9,$,$);
#11=CARTESIAN_POINT('',(0.,0.,5.));#12=AXIS2_PLACEMENT_3D('',#11,$,$);
""" + entities + "ENDSEC;\nEND-ISO-10303-21;\n";
    }

    /** Returns a file whose one part is item #50. */
    static String part(String entities) {
        return file(entities + product(100, "Part", "#50", 5));
    }

    /** Takes six numbers: the definition has the first, and the representation the second. */
    static String product(int first, String name, String items, int context) {
        return numbered(
                first,
                "@0=PRODUCT_DEFINITION('','',@2,$);@2=PRODUCT_DEFINITION_FORMATION('','',@3);@4=PRODUCT_DEFINITION_SHAPE('','',@0);@5=SHAPE_DEFINITION_REPRESENTATION(@4,@1);\n"
                        + "@3=PRODUCT('','" + name + "','',());@1=SHAPE_REPRESENTATION('',(" + items + "),#" + context
                        + ");\n");
    }

    static String use(int first, int assembly, int part, int placement) {
        return numbered(first, """
@0=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#%d,#%d,$);@1=PRODUCT_DEFINITION_SHAPE('','',@0);
@2=(REPRESENTATION_RELATIONSHIP('','',#%d,#%d)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(@3));
@3=ITEM_DEFINED_TRANSFORMATION('','',#10,#%d);@4=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(@2,@1);
""".formatted(assembly, part, part + 1, assembly + 1, placement));
    }

    private static String numbered(int first, String text) {
        return Pattern.compile("@(\\d)")
                .matcher(text)
                .replaceAll(match -> "#" + (first + Integer.parseInt(match.group(1))));
    }
}
