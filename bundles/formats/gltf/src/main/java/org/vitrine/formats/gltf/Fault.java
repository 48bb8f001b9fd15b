package org.vitrine.formats.gltf;

/** Something wrong in the document. It gathers the place on its way up, and leaves as a MalformedSceneException. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Fault(String problem) {
        super(problem, null, false, false);
    }

    static Fault in(String list, int index, RuntimeException cause) {
        String place = list + "[" + index + "]: ";
        String problem = String.valueOf(cause.getMessage());
        return new Fault(problem.startsWith(place) ? problem : place + problem);
    }
}
