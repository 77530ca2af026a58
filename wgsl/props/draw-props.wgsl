// Ray-marches a prop, which has no mesh. The first opaque surface on each pixel's ray gives the pixel its colour and
// its depth. `cubes` is for models of opaque cubes alone, and `detailed` also takes cutouts and shapes.

// import materials/alpha-test
// import props/shade-prop

// A ray gives up after it has passed through the holes of this many surfaces.
const MAX_CUTOUT_LAYERS = 32u;

struct Fragment {
  @location(0) color: vec4f,
  @builtin(frag_depth) depth: f32,
}

@fragment
fn cubes(in: PropVaryings) -> Fragment {
  let ray = rayAtProp(props[in.prop], in.clip.xy);
  let trace = firstCube(ray);
  var color = vec3f(0.0);
  if (trace.walk.voxel == 0u) {
    discard;
  } else {
    color = shadeSurface(ray, trace, surfaceAt(ray, trace), in.clip.xy);
  }
  return Fragment(vec4f(color, 1.0), ray.nearT / max(trace.t, ray.nearT));
}

@fragment
fn detailed(in: PropVaryings) -> Fragment {
  let ray = rayAtProp(props[in.prop], in.clip.xy);
  var trace = startTrace(ray);
  var surface: PropSurface;
  for (var layer = 0u; layer < MAX_CUTOUT_LAYERS; layer++) {
    trace = nextSurface(ray, trace, false);
    if (trace.walk.voxel == 0u) {
      break;
    }
    surface = surfaceAt(ray, trace);
    let threshold = alphaThreshold(in.clip.xy, vec3f(trace.walk.cell), surface.direction, surface.footprint);
    if ((traitsCutout(traitsOf(trace.walk.voxel)) == 0u) | (surface.albedo.a >= threshold)) {
      break;
    }
  }
  var color = vec3f(0.0);
  if (trace.walk.voxel == 0u) {
    discard;
  } else {
    color = shadeSurface(ray, trace, surface, in.clip.xy);
  }
  return Fragment(vec4f(color, 1.0), ray.nearT / max(trace.t, ray.nearT));
}
