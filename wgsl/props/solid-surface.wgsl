// Finds the first surface along a ray through a prop that is neither translucent nor a hole in a cutout.

// import materials/alpha-test
// import props/surfaces

// A ray gives up after it has passed through the holes of this many surfaces.
const MAX_CUTOUT_LAYERS = 32u;

// `trace.voxel` is 0 if there is none.
struct SolidSurface {
  trace: Trace,
  surface: PropSurface,
}

fn firstSolid(ray: PropRay, start: Trace, pixel: vec2f) -> SolidSurface {
  var trace = start;
  var surface: PropSurface;
  for (var layer = 0u; layer < MAX_CUTOUT_LAYERS; layer++) {
    trace = nextSurface(ray, trace, false);
    if (trace.voxel == 0u) {
      break;
    }
    surface = surfaceAt(ray, trace);
    let threshold = alphaThreshold(pixel, noiseOfLayer(vec3f(trace.walk.cell), surface.direction), surface.footprint);
    if (!isAlphaTested(trace.voxel, surface.rules) | (surface.albedo.a >= threshold)) {
      break;
    }
  }
  return SolidSurface(trace, surface);
}
