// Finds the first surface along a ray through a prop that is neither translucent nor a hole in a cutout.

// import materials/alpha-test
// import props/surfaces

// A ray gives up after it has passed through the holes of this many surfaces.
const MAX_CUTOUT_LAYERS = 32u;

fn isHoleIn(ray: PropRay, trace: Trace, pixel: vec2f) -> bool {
  let surface = surfaceAt(ray, trace);
  if (hasUserSurface(materialTraitsOf(ray.prop, trace.voxel))) {
    let mayBeCut = (ray.prop.traits != 0u) | isAlphaTested(trace.voxel, surface.rules);
    return mayBeCut && colorsOfSurface(ray.prop, trace.voxel, surface).albedo.a < 0.5;
  }
  let texture = surface.texture;
  let uv = min(max(texture.uv, uvRangeOf(texture).xy), uvRangeOf(texture).zw);
  let noise = noiseOfLayer(vec3f(trace.walk.cell), surface.direction);
  let test = vec2f(noise, thresholdScaleOf(trace.voxel, surface.rules));
  let tile = packedTileOf(lookTexture(surface.look.x));
  return isHoleAt(pixel, tile, uv, mat2x2f(texture.perPixelX, texture.perPixelY), test);
}

// The result's `voxel` is 0 if there is none.
fn firstSolid(ray: PropRay, start: Trace, pixel: vec2f) -> Trace {
  var trace = start;
  for (var layer = 0u; layer < MAX_CUTOUT_LAYERS; layer++) {
    trace = nextSurface(ray, trace, false);
    if (trace.voxel == 0u || !isHoleIn(ray, trace, pixel)) {
      break;
    }
  }
  return trace;
}
