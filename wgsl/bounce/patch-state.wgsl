// The light that each patch has gathered so far.

// import bounce/patches

@bind var<storage, read> patches: array<Patch>;

// A patch counts as in view for this many rounds after it was asked for. Requests visit every pixel in that time.
const ROUNDS_IN_VIEW = 16u;
// A sample whose rays started inside a block.
const BURIED_SAMPLE = 0xffffffffu;

fn packHalves(values: vec4f) -> vec2u {
  return vec2u(pack2x16float(values.xy), pack2x16float(values.zw));
}

fn unpackHalves(words: vec2u) -> vec4f {
  return vec4f(unpack2x16float(words.x), unpack2x16float(words.y));
}

fn isInView(slot: u32, round: u32) -> bool {
  return (patches[slot].point != 0u) & (round - patches[slot].lastSeen <= ROUNDS_IN_VIEW);
}

// The slot of the patch at an offset from another, if light may be shared between the two. Through open air, the flood
// fill changes by at most a level for each cell. A greater step means that a wall is in between.
fn neighborOf(place: PatchPlace, point: u32, offset: vec3i) -> u32 {
  let slot = findPatch(PatchPlace(place.cell + offset, place.size, place.direction, place.kind)).slot;
  let other = patches[select(slot, 0u, slot == NO_SLOT)].point;
  let step = abs(i32(patchPointSky(other)) - i32(patchPointSky(point)));
  return select(NO_SLOT, slot, (other != 0u) & (f32(step) <= 3.0 * sideOfSize(place.size) + 2.0));
}
