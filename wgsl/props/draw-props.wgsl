// Ray-marches a prop, which has no mesh. The first opaque surface on each pixel's ray gives the pixel its colour and
// its depth. `cubes` is for models of opaque cubes alone, and `detailed` also takes cutouts and shapes.

// import props/shade-prop
// import props/solid-surface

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
  return Fragment(vec4f(color, 1.0), depthAhead(max(trace.t, ray.nearT)));
}

@fragment
fn detailed(in: PropVaryings) -> Fragment {
  let ray = rayAtProp(props[in.prop], in.clip.xy);
  let found = firstSolid(ray, in.clip.xy);
  let trace = found.trace;
  var color = vec3f(0.0);
  if (trace.walk.voxel == 0u) {
    discard;
  } else {
    color = shadeSurface(ray, trace, found.surface, in.clip.xy);
  }
  return Fragment(vec4f(color, 1.0), depthAhead(max(trace.t, ray.nearT)));
}
