// Reads the visibility buffer: which quad is nearest in each sample.

@bind var visibilityBuffer: VisibilityTexture;

// An index into `quads`, or 0 where no quad was drawn.
fn quadAt(pixel: vec2f, sample: u32) -> u32 {
  return dot(textureLoad(visibilityBuffer, vec2i(pixel), sample).xy, vec2u(1u, 0x10000u));
}
