// A prop's translucent surfaces along one ray are blended in order, and go through the k-buffer as a single layer, at
// the depth of the nearest.

// import props/surfaces

@bind var depth: DepthTexture;

const MAX_TRANSLUCENT_LAYERS = 8u;

// Whether a trace has come to a surface, and one that nothing opaque hides.
fn isVisible(ray: PropRay, trace: Trace, pixel: vec2f) -> bool {
  return (trace.voxel != 0u) & (trace.t * 1.00001 < aheadAt(textureLoad(depth, vec2u(pixel), 0)));
}
