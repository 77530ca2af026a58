// The alpha test of a cutout quad's fragment.

// import materials/alpha-test
// import visibility/varyings

// `noisePixel` places the fragment in the noise.
fn isHole(in: CutoutVaryings, noisePixel: vec2f) -> bool {
  let uv = min(max(in.uv, in.uvRange.xy), in.uvRange.zw);
  return isHoleAt(noisePixel, in.tile, uv, mat2x2f(dpdxCoarse(in.uv), dpdyCoarse(in.uv)), in.test);
}
