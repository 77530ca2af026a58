// Smooths the noise out of the patches that show. Each pass shares light between patches that touch, so none gets past a
// wall, and a patch takes only as much from its neighbours as its own noise calls for. One invocation does one slot.

// import bounce/patch-state
// import common/luminance

@bind var<uniform> filterPass: u32;
@bind var<uniform> bounceRound: BounceRound;
@bind var<storage, read_write> patches: array<Patch>;

// A patch with this relative error gives each neighbour half of its own weight.
const VISIBLE_ERROR = 0.05;
// A new patch is fully trusted after this many rounds, or among neighbours that are.
const TRUSTED_ROUNDS = 6.0;

fn isShown(slot: u32) -> bool {
  return isInView(slot, bounceRound.number) & (patchNameKind(patches[slot].name.y) != PATCH_RELAY);
}

// Finds the neighbours.
@compute @workgroup_size(BOUNCE_WORKGROUP_SIZE)
fn start(@builtin(global_invocation_id) id: vec3u) {
  let slot = id.x;
  let place = placeNamed(patches[slot].name);
  var updates = patches[slot].updates;
  for (var direction = 0u; direction < select(0u, 6u, isShown(slot)); direction++) {
    var neighbor = neighborOf(place, patches[slot].point, normalOf(direction));
    if (neighbor != NO_SLOT && patches[neighbor].sampleCount == 0.0) {
      neighbor = NO_SLOT;
    }
    patches[slot].neighbors[direction] = neighbor;
    updates += select(patches[select(neighbor, 0u, neighbor == NO_SLOT)].updates / 2u, 0u, neighbor == NO_SLOT);
  }
  let mean = patches[slot].bounce;
  let own = packHalves(vec4f(mean.rgb, sqrt(mean.a)));
  patches[slot].filtered[0] = own;
  patches[slot].filtered[1] = own;
  if (isShown(slot)) {
    let earned = saturate(f32(updates) / TRUSTED_ROUNDS) * f32(patches[slot].sampleCount > 0.0);
    patches[slot].confidence = max(patches[slot].confidence, earned);
  }
}

@compute @workgroup_size(BOUNCE_WORKGROUP_SIZE)
fn spread(@builtin(global_invocation_id) id: vec3u) {
  let slot = id.x;
  let side = filterPass & 1u;
  let own = unpackHalves(patches[slot].filtered[side]);
  let count = patches[slot].sampleCount;
  var sum = vec4f(0.0);
  var total = 0.0;
  for (var direction = 0u; direction < select(0u, 6u, isShown(slot)); direction++) {
    let neighbor = patches[slot].neighbors[direction];
    if (neighbor != NO_SLOT) {
      // A young patch says little about an old one, and takes nearly all its light from it.
      let ratio = patches[neighbor].sampleCount / max(count, 1.0);
      let weight = min(ratio * 4.0, 1.0) * max(ratio * 0.25, 1.0);
      sum += unpackHalves(patches[neighbor].filtered[side]) * weight;
      total += weight;
    }
  }
  let around = (own + sum) / (1.0 + total);
  let mean = max(luminanceOf(around.rgb), 1e-6);
  let squaredError = max(around.a * around.a / (mean * mean) - 1.0, 0.1) / max(count, 1.0);
  let share = squaredError / (squaredError + VISIBLE_ERROR * VISIBLE_ERROR);
  patches[slot].filtered[side ^ 1u] = packHalves(mix(own, around, share));
}
