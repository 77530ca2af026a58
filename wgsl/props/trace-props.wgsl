// Ray-marches a prop, which has no mesh, into the visibility buffer and the depth buffer. Nothing is shaded here. A
// shader that writes depth gets no early depth test, so this one is kept small, and asks the Hi-Z before it marches.
// `cubes` is for models of opaque cubes alone, and `detailed` also takes cutouts and shapes.

// import culling/hi-z
// import props/solid-surface
// import visibility/layouts
// import visibility/varyings

struct Fragment {
  @location(0) prop: vec2u,
  @builtin(frag_depth) depth: f32,
}

// A ray that would enter the prop behind everything around its pixel gets no steps.
fn unlessHidden(ray: PropRay, pixel: vec2f) -> Trace {
  var trace = startTrace(ray);
  let texel = vec2u(pixel) >> vec2u(HI_Z_SHIFT);
  let farthest = select(0.0, hiZ[texel.y * mipSize(view.size, 0u).x + texel.x], view.hasHiZ != 0u);
  trace.walk.stepsLeft = select(trace.walk.stepsLeft, 0u, depthAhead(trace.walk.t) < farthest);
  return trace;
}

fn fragmentOf(in: PropVaryings, ray: PropRay, trace: Trace) -> Fragment {
  if (trace.voxel == 0u) {
    discard;
  }
  return Fragment(toVisibility(FIRST_PROP + in.prop), depthAhead(max(trace.t, ray.nearT)));
}

@fragment
fn cubes(in: PropVaryings) -> Fragment {
  let ray = rayAtProp(props[in.prop], in.clip.xy);
  return fragmentOf(in, ray, nextVoxel(ray, unlessHidden(ray, in.clip.xy)));
}

@fragment
fn detailed(in: PropVaryings) -> Fragment {
  let ray = rayAtProp(props[in.prop], in.clip.xy);
  return fragmentOf(in, ray, firstSolid(ray, unlessHidden(ray, in.clip.xy), in.clip.xy));
}
