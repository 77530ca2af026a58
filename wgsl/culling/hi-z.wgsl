// The hierarchical depth buffer (Hi-Z): a mip chain in which each texel holds the farthest depth under it. The mips lie
// one after another in a buffer, and a texel of the first covers 2^HI_Z_SHIFT pixels on each side.

// import culling/layouts

@bind var<storage, read> hiZ: array<f32>;

fn mipSize(viewSize: vec2u, mip: u32) -> vec2u {
  return ((viewSize - 1u) >> vec2u(HI_Z_SHIFT + mip)) + 1u;
}

fn mipStart(viewSize: vec2u, mip: u32) -> u32 {
  var start = 0u;
  for (var finer = 0u; finer < mip; finer++) {
    let size = mipSize(viewSize, finer);
    start += size.x * size.y;
  }
  return start;
}
