// The properties of a voxel. A block type has an entry in `materials`. A free colour carries all of its own in its
// bits: red, green and blue in the low three bytes, and in the top byte a tag for its glow or its alpha.

// import common/bits
// import materials/layouts

@bind var<storage, read> materials: array<Material>;

fn tagOf(voxel: u32) -> u32 {
  return voxel >> TAG_SHIFT;
}

fn isBlock(voxel: u32) -> bool {
  return voxel < (1u << TAG_SHIFT);
}

// Free colours share entry 0.
fn materialIndex(voxel: u32) -> u32 {
  return select(0u, voxel & BLOCK_ID_MASK, isBlock(voxel));
}

// Coarse LODs are not lit. A sea bed there carries in its voxel the levels of sky light that the water takes away.
fn bakedShadeOf(voxel: u32) -> u32 {
  return select(0u, voxel >> SHADE_SHIFT, isBlock(voxel));
}

fn traitsOf(voxel: u32) -> u32 {
  return materials[materialIndex(voxel)].traits;
}

fn kindOf(voxel: u32) -> u32 {
  return select(traitsKind(traitsOf(voxel)), KIND_TRANSLUCENT, tagOf(voxel) >= TAG_TRANSLUCENT);
}

fn isTranslucent(kind: u32) -> bool {
  return (kind == KIND_TRANSLUCENT) | (kind == KIND_TRANSLUCENT_SHAPE);
}

fn isOpaqueCube(voxel: u32) -> bool {
  return (voxel != 0u) & (kindOf(voxel) == KIND_OPAQUE);
}

// Whether a shape's box that joins towards `side` is there, given the voxel on that side.
fn joinsWith(neighbor: u32, side: u32) -> bool {
  return isOpaqueCube(neighbor) | hasBit(traitsJoinSides(traitsOf(neighbor)), side ^ 1u);
}

// At coarse LODs every shape is meshed as a cube, and foliage is opaque.
fn kindAtLod(voxel: u32, lod: u32) -> u32 {
  let kind = kindOf(voxel);
  let coarse = select(KIND_OPAQUE, KIND_TRANSLUCENT, isTranslucent(kind));
  return select(kind, coarse, lod > 0u);
}

fn bytesOf(word: u32) -> vec4u {
  return (vec4u(word) >> vec4u(0u, 8u, 16u, 24u)) & vec4u(255u);
}

// A byte each for sRGB and alpha.
fn packedColorOf(voxel: u32) -> u32 {
  let tag = tagOf(voxel);
  let alpha = select(255u, (tag - TAG_TRANSLUCENT) * ALPHA_STEP, tag >= TAG_TRANSLUCENT);
  return select((voxel & 0xffffffu) | (alpha * 0x1000000u), materials[materialIndex(voxel)].color, isBlock(voxel));
}

fn colorOf(voxel: u32) -> vec4u {
  return bytesOf(packedColorOf(voxel));
}

// The light level of a free colour, or 0.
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

// The `FaceRules` of a cube's side: it is shaded, and has no other rule.
fn cubeRules() -> u32 {
  return packRules(0u, 0u, 0u, 0u, 1u, 0u, 0u);
}

// A glowing face is often an overlay with holes, also on a block that is otherwise opaque.
fn isAlphaTested(voxel: u32, rules: u32) -> bool {
  return (traitsCutout(traitsOf(voxel)) | rulesGlow(rules)) != 0u;
}

// The factor on the threshold of a face's alpha test. At 0, any texel passes.
fn thresholdScaleOf(voxel: u32, rules: u32) -> f32 {
  return select(0.0, 255.0 / max(f32(colorOf(voxel).a), 1e-3), isAlphaTested(voxel, rules));
}

// The type that a voxel is drawn as in one cell of a chunk. Most types have no other.
fn chosenVoxel(voxel: u32, cell: vec3u) -> u32 {
  var chosen = voxel;
  if (traitsHasChoices(traitsOf(voxel)) != 0u) {
    let mixed = dot(cell, vec3u(0x9e3779b1u, 0x85ebca6bu, 0xc2b2ae35u));
    let choice = (((mixed ^ (mixed >> 15u)) * 0x2c1b3c6du) >> 16u) % CHOICE_COUNT;
    chosen = extractBits(materials[materialIndex(voxel)].choices[choice >> 1u], (choice & 1u) * 16u, 16u);
  }
  return chosen;
}
