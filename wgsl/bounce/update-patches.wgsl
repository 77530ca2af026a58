// Plans a round. In `update`, one invocation does one slot: it takes in the patch's request, and lists the patch if that
// needs rays. `plan` then shares the round's samples among the listed patches.

// import bounce/patch-state
// import common/luminance
// import shading/atmosphere

@bind var<storage, read_write> patches: array<Patch>;
@bind var<storage, read_write> requests: array<BucketRequests>;
@bind var<storage, read_write> patchList: array<u32>;
@bind var<storage, read_write> patchCounts: PatchCounts;
@bind var<storage, read_write> bounceRound: BounceRound;

// After a change, a patch keeps as many samples as it would get in this many rounds. More would delay the new light, and
// fewer would flicker.
const KEPT_ROUNDS = vec2f(7.0, 2.0);
// A patch is traced until its mean has about this error, or until it has this many samples. The error is relative to the
// patch's own light, or to that of the whole view if that is brighter. The filter takes away most of it.
const TARGET_ERROR = 0.16;
const MAX_SAMPLES = 1024.0;
const RELAY_ROUND_SAMPLES = 6u;
const LAMP_LIT_UPDATES = 12u;
// The samples that a relay's light counts for in a new patch.
const RELAY_WORTH = 24.0;
const OUTDOOR_SKY_LEVEL = 14u;
const ROOT_STEPS = 1024.0;

// Rays have often been to a place before the camera looks there. A new patch then starts from the relay's light.
fn startFromRelay(slot: u32) {
  let place = placeNamed(patches[slot].name);
  let relative = pointInPatch(place, withinPatch(patches[slot].point));
  let relay = findPatch(patchAround(relative, relaySizeAt(relative), place.direction, PATCH_RELAY).place).slot;
  if (place.kind != PATCH_RELAY && relay != NO_SLOT && patches[relay].bounce.a > 0.0) {
    patches[slot].bounce = patches[relay].bounce;
    patches[slot].sampleCount = RELAY_WORTH;
    patches[slot].confidence = 1.0;
  }
}

fn takeRequest(slot: u32) {
  let bucket = slot / BUCKET_SLOTS;
  let way = slot % BUCKET_SLOTS;
  let point = atomicExchange(&requests[bucket].points[way], 0u);
  let isNew = patches[slot].point == 0u;
  if (point != 0u) {
    let names = &requests[bucket].names;
    patches[slot].name = vec2u(atomicLoad(&names[2u * way]), atomicLoad(&names[2u * way + 1u]));
    patches[slot].point = point;
    patches[slot].lastSeen = bounceRound.number;
    if (isNew) {
      startFromRelay(slot);
    }
  }
}

// Makes a patch follow a change of the light. One that is out of view would show the old light later, so it is dropped.
fn age(slot: u32) {
  let isRelay = patchNameKind(patches[slot].name.y) == PATCH_RELAY;
  let kept = KEPT_ROUNDS * f32(bounceRound.fairShare);
  if (!isRelay & (bounceRound.number - patches[slot].lastSeen > ROUNDS_IN_VIEW)) {
    patches[slot] = Patch();
  }
  patches[slot].updates = min(patches[slot].updates, 4u);
  patches[slot].sampleCount = min(patches[slot].sampleCount, kept.x);
  patches[slot].lamps.a = min(patches[slot].lamps.a, select(kept.x, kept.y, bounce.hasNewLamps != 0u));
  let sun = unpackHalves(patches[slot].sun);
  patches[slot].sun = packHalves(vec4f(sun.rgb, min(sun.a, kept.y)));
}

// Light bounces many times in a bright room. A still picture lets the few relays carry it around first, and only then
// spends its rays on the patches that show.
fn isRelayRound() -> bool {
  return (bounceRound.number >= bounce.relayRounds.x) & (bounceRound.number < bounce.relayRounds.y);
}

fn needsRays(slot: u32) -> bool {
  let isIndoors = patchPointSky(patches[slot].point) < OUTDOOR_SKY_LEVEL;
  if (isRelayRound()) {
    if (isIndoors) {
      patches[slot].updates = 0u;
      patches[slot].sampleCount = min(patches[slot].sampleCount, 1.0);
    }
    return isIndoors & (patchNameKind(patches[slot].name.y) == PATCH_RELAY);
  }
  let mean = luminanceOf(patches[slot].bounce.rgb);
  let count = patches[slot].sampleCount;
  let tolerance = TARGET_ERROR * max(mean, bounceRound.meanRoot * bounceRound.meanRoot);
  // Few samples may all have missed a small window, so the variance counts one that has found it.
  let missed = luminanceOf(atmosphere.ambientLight);
  let isNoisy = patches[slot].bounce.a - mean * mean + missed * missed / max(count, 1.0) > tolerance * tolerance * count;
  // Light from a lamp differs most between the points of a patch, and each round offers one.
  let isLampLit = luminanceOf(patches[slot].lamps.rgb) > mean * 0.25;
  let minUpdates = max(bounce.minUpdates[u32(!isIndoors)], select(0u, LAMP_LIT_UPDATES, isLampLit));
  return (patches[slot].updates < minUpdates) | (isNoisy & (count < MAX_SAMPLES));
}

fn list(slot: u32) {
  if (isInView(slot, bounceRound.number)) {
    atomicAdd(&patchCounts.inView, 1u);
    let luminance = luminanceOf(patches[slot].bounce.rgb + patches[slot].lamps.rgb);
    atomicAdd(&patchCounts.roots, u32(sqrt(min(luminance, 4.0)) * ROOT_STEPS));
    if (needsRays(slot)) {
      patchList[atomicAdd(&patchCounts.listed, 1u)] = slot;
    }
  }
}

@compute @workgroup_size(BOUNCE_WORKGROUP_SIZE)
fn update(@builtin(global_invocation_id) id: vec3u) {
  takeRequest(id.x);
  if (bounce.hasChanged != 0u) {
    age(id.x);
  }
  list(id.x);
}

fn samplesForEach(patchCount: u32) -> u32 {
  return clamp(bounce.sampleBudget / max(patchCount, 1u), 1u, bounce.maxSamplesPerPatch);
}

@compute @workgroup_size(1)
fn plan() {
  let listedCount = atomicExchange(&patchCounts.listed, 0u);
  let inView = atomicExchange(&patchCounts.inView, 0u);
  let tracedCount = min(listedCount, bounce.sampleBudget);
  let samplesPerPatch = min(samplesForEach(listedCount), select(0xffffu, RELAY_ROUND_SAMPLES, isRelayRound()));
  bounceRound = BounceRound(
    vec3u((tracedCount * samplesPerPatch + BOUNCE_WORKGROUP_SIZE - 1u) / BOUNCE_WORKGROUP_SIZE, 1u, 1u),
    bounceRound.number + 1u,
    listedCount,
    (bounceRound.firstListed + tracedCount) % max(listedCount, 1u),
    tracedCount,
    samplesPerPatch,
    samplesForEach(inView),
    f32(atomicExchange(&patchCounts.roots, 0u)) / (ROOT_STEPS * f32(max(inView, 1u))),
  );
}
