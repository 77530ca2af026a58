// Ray-marches a prop from the light, for its depth.

// import props/solid-surface

@fragment
fn main(in: PropVaryings) -> @builtin(frag_depth) f32 {
  let prop = props[in.prop];
  // The ray starts before the prop, even if that is further towards the light than the map reaches.
  let start = dot(propOrigin(prop), view.ray) - length(vec3f(modelSize(prop.model)) * prop.scale) - 1.0;
  var ray = rayAtProp(prop, in.clip.xy);
  ray.inModel.origin += ray.inModel.direction * start;
  ray.nearT = 0.0;
  let trace = firstSolid(ray, startTrace(ray), vec2f(vec2u(in.clip.xy) & vec2u(127u)));
  if (trace.voxel == 0u) {
    discard;
  }
  return saturate(depthAhead(start + trace.t));
}
