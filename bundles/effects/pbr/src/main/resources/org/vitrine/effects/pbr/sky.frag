#include <vitrine/screen.glsl>
#include "directions.glsl"
#include "surroundings.glsl"
#include "tone.glsl"

uniform float blur;
#ifdef HAS_environmentSky
uniform sampler2D environmentSky;
#endif

void main() {
    vec3 direction = normalize(vt_unproject(vt_uv, 0.5) - vt_unproject(vt_uv, -1.0));
#if defined(HAS_environmentSky) && defined(HAS_environmentRadiance) && !defined(HAS_blur)
    outputToned(textureLod(environmentSky, panoramaPlace(inEnvironment(direction)), 0.0).rgb, 1.0);
#else
    outputToned(radiance(direction, blur), 1.0);
#endif
}
