// Reads the visibility buffer: which quad or prop is nearest in each sample.

// import visibility/layouts

@bind var visibilityBuffer: VisibilityTexture;

// An index into `quads`, or FIRST_PROP plus an index into `props`, or 0 where nothing was drawn.
fn visibleAt(pixel: vec2f, sample: u32) -> u32 {
  return dot(textureLoad(visibilityBuffer, vec2i(pixel), sample).xy, vec2u(1u, 0x10000u));
}

// An index into `quads`, or 0 where no quad shows.
fn quadAt(pixel: vec2f, sample: u32) -> u32 {
  let visible = visibleAt(pixel, sample);
  return select(0u, visible, visible < FIRST_PROP);
}
