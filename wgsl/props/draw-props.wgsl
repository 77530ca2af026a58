// Ray-marches a prop, which has no mesh. The first opaque surface on each pixel's ray gives the pixel its colour and
// its depth. `cubes` is for models of opaque cubes alone, and `detailed` also takes cutouts and shapes.

// import props/shade-prop
// import props/solid-surface
// import visibility/raster-pixels

// A shader that writes depth gets no early depth test, so these shaders make their own. They use the software
// rasteriser's keys: each key is a depth behind which nothing shows in its pixel. Props come from near to far, and add
// their own depths.
@bind var<storage, read_write> rasterPixels: array<atomic<u32>>;

struct Fragment {
  @location(0) color: vec4f,
  @builtin(frag_depth) depth: f32,
}

// A ray that would enter the prop behind the pixel's current depth gets no steps.
fn unlessHidden(ray: PropRay, pixel: vec2f) -> Trace {
  var trace = startTrace(ray);
  let known = depthOfKey(atomicLoad(&rasterPixels[keyWordAt(vec2i(pixel))]));
  trace.walk.stepsLeft = select(trace.walk.stepsLeft, 0u, depthAhead(trace.walk.t) < known);
  return trace;
}

fn shadeHit(ray: PropRay, trace: Trace, surface: PropSurface, pixel: vec2f, samples: u32) -> Fragment {
  let depth = depthAhead(max(trace.t, ray.nearT));
  if (countOneBits(samples) >= SAMPLE_COUNT) {
    atomicMax(&rasterPixels[keyWordAt(vec2i(pixel))], bitcast<u32>(max(depth, 0.0)));
  }
  return Fragment(vec4f(shadeSurface(ray, trace, surface, pixel), 1.0), depth);
}

@fragment
fn cubes(in: PropVaryings, @builtin(sample_mask) samples: u32) -> Fragment {
  let ray = rayAtProp(props[in.prop], in.clip.xy);
  let trace = nextVoxel(ray, unlessHidden(ray, in.clip.xy));
  var fragment = Fragment();
  if (trace.voxel == 0u) {
    discard;
  } else {
    fragment = shadeHit(ray, trace, surfaceAt(ray, trace), in.clip.xy, samples);
  }
  return fragment;
}

@fragment
fn detailed(in: PropVaryings, @builtin(sample_mask) samples: u32) -> Fragment {
  let ray = rayAtProp(props[in.prop], in.clip.xy);
  let found = firstSolid(ray, unlessHidden(ray, in.clip.xy), in.clip.xy);
  var fragment = Fragment();
  if (found.trace.voxel == 0u) {
    discard;
  } else {
    fragment = shadeHit(ray, found.trace, found.surface, in.clip.xy, samples);
  }
  return fragment;
}
