// A prop's translucent surfaces along one ray are blended in order, and go through the k-buffer as a single layer, at
// the depth of the nearest.

// import props/surfaces

@bind var depth: DepthTexture;

const MAX_TRANSLUCENT_LAYERS = 8u;

// Whether a trace has come to a surface, and one that nothing opaque hides.
fn isVisible(ray: PropRay, trace: Trace, pixel: vec2f) -> bool {
  return (trace.voxel != 0u) & (trace.t * 1.00001 < aheadAt(textureLoad(depth, vec2u(pixel), 0)));
}

// The t of the nearest translucent surface, and the alpha of all of them together, from 0 to 255.
struct TranslucentCover {
  nearestT: f32,
  alphaByte: u32,
}

fn translucentCoverAt(in: PropVaryings) -> TranslucentCover {
  let ray = rayAtProp(props[in.prop], in.clip.xy);
  var trace = startTrace(ray);
  var nearestT = 1e30;
  var transmitted = 1.0;
  for (var layer = 0u; layer < MAX_TRANSLUCENT_LAYERS; layer++) {
    trace = nextSurface(ray, trace, true);
    if (!isVisible(ray, trace, in.clip.xy)) {
      break;
    }
    nearestT = min(nearestT, trace.t);
    transmitted *= 1.0 - colorsOfSurface(ray.prop, trace.voxel, surfaceAt(ray, trace)).albedo.a;
  }
  return TranslucentCover(nearestT, u32(round((1.0 - transmitted) * 255.0)));
}
