// The alpha test of a cutout quad's fragment.

// import materials/alpha-test
// import user/holes
// import visibility/varyings

// `noisePixel` places the fragment in the noise.
fn isHole(in: CutoutVaryings, noisePixel: vec2f) -> bool {
  let uv = min(max(in.uv, in.uvRange.xy), in.uvRange.zw);
  let isInTexture = isHoleAt(noisePixel, in.tile, uv, mat2x2f(dpdxCoarse(in.uv), dpdyCoarse(in.uv)), in.test);
  return isInTexture || (in.test.y < 0.0 && isMaterialHole(in.quad, in.clip.xy));
}
