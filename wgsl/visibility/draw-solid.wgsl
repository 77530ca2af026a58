// Writes the visibility buffer: the index of the nearest opaque or cutout quad in each sample. Nothing is shaded here.
// That happens once for each pixel, in shade-solid.

// import visibility/holes

@fragment
fn opaque(in: Varyings) -> @location(0) vec2u {
  return toVisibility(in.quad);
}

@fragment
fn cutout(in: CutoutVaryings) -> @location(0) vec2u {
  if (isHole(in, in.clip.xy)) {
    discard;
  }
  return toVisibility(in.quad);
}
