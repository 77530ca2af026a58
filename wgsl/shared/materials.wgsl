// What a voxel is like: a block's entry in `materials`, or what a free colour carries in its own bits.

fn tagOf(voxel: u32) -> u32 {
  return voxel >> TAG_SHIFT;
}

fn isBlock(voxel: u32) -> bool {
  return tagOf(voxel) == 0u;
}

fn materialIndex(voxel: u32) -> u32 {
  return select(0u, voxel & BLOCK_ID_MASK, isBlock(voxel));
}

// The levels of sky light that a far ring's sea bed lacks.
fn shadeOf(voxel: u32) -> u32 {
  return select(0u, voxel >> SHADE_SHIFT, isBlock(voxel));
}

fn traitsOf(voxel: u32) -> u32 {
  return materials[materialIndex(voxel)].traits;
}

fn kindOf(voxel: u32) -> u32 {
  return select(traitsKind(traitsOf(voxel)), KIND_TRANSLUCENT, tagOf(voxel) >= TAG_TRANSLUCENT);
}

// In far rings, everything is a cube, and foliage is opaque.
fn kindIn(chunk: Chunk, voxel: u32) -> u32 {
  let kind = kindOf(voxel);
  let coarse = select(KIND_OPAQUE, KIND_TRANSLUCENT, (kind == KIND_TRANSLUCENT) | (kind == KIND_TRANSLUCENT_SHAPE));
  return select(kind, coarse, chunk.lod > 0u);
}

fn bytesOf(word: u32) -> vec4u {
  return (vec4u(word) >> vec4u(0u, 8u, 16u, 24u)) & vec4u(255u);
}

// sRGB and alpha, 0 to 255.
fn colorOf(voxel: u32) -> vec4u {
  let tag = tagOf(voxel);
  let alpha = select(255u, (tag - TAG_TRANSLUCENT) * ALPHA_STEP, tag >= TAG_TRANSLUCENT);
  return select(vec4u(bytesOf(voxel).rgb, alpha), bytesOf(materials[materialIndex(voxel)].color), isBlock(voxel));
}

fn glowOf(voxel: u32) -> u32 {
  let level = tagOf(voxel) - TAG_COLOR;
  return select(0u, level, level <= MAX_LIGHT);
}

fn strongestChannel(color: vec3u) -> u32 {
  return max(max(color.r, color.g), max(color.b, 1u));
}

// The levels of light that a voxel gives: red, green, blue, and no sky.
fn emissionOf(voxel: u32) -> vec4u {
  let color = bytesOf(voxel).rgb;
  let strongest = strongestChannel(color);
  let glow = (color * glowOf(voxel) + strongest / 2u) / strongest;
  return vec4u(glow, 0u) + bytesOf(materials[materialIndex(voxel)].light);
}

// The levels that light loses on entering a see-through voxel, beyond the usual one.
fn absorptionOf(voxel: u32) -> vec4u {
  let color = colorOf(voxel);
  let strongest = strongestChannel(color.rgb);
  let tint = TINT_STRENGTH * color.a * (strongest - color.rgb) / (255u * strongest);
  return select(vec4u(tint, 1u), bytesOf(materials[materialIndex(voxel)].absorb), isBlock(voxel));
}
