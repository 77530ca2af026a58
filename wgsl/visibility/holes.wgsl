// The alpha test of a cutout quad's fragment, which reads one texel.

// import materials/alpha-test
// import visibility/varyings

@bind var blockTextures: texture_2d_array<f32>;

// `noisePixel` places the fragment in the noise.
fn isHole(in: CutoutVaryings, noisePixel: vec2f) -> bool {
  let side = in.tile.z;
  // Coarse derivatives give all four fragments of a 2 × 2 quad the same mip.
  let perX = abs(dpdxCoarse(in.uv)) * side;
  let perY = abs(dpdyCoarse(in.uv)) * side;
  // The mip suits the short axis of the footprint. So the texel lies within what shading filters, and has a colour there.
  let shortest = min(max(perX.x, perX.y), max(perY.x, perY.y));
  let mip = u32(log2(clamp(shortest, 1.0, side)));
  let texel = in.tile.xy + fract(min(max(in.uv, in.uvRange.xy), in.uvRange.zw)) * side;
  let alpha = textureLoad(blockTextures, vec2u(texel) >> vec2u(mip), u32(in.tile.w), mip).a;
  return alpha < alphaThreshold(noisePixel, in.test.x, max(perX.x + perY.x, perX.y + perY.y)) * in.test.y;
}
