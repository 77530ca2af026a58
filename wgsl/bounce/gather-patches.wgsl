// Blends a round's samples into their patches. One invocation does one traced patch.

// import bounce/patch-state
// import common/luminance
// import common/shared-exponent

@bind var<uniform> bounceRound: BounceRound;
@bind var<storage, read_write> patches: array<Patch>;
@bind var<storage, read> patchList: array<u32>;
@bind var<storage, read> bounceSamples: array<BounceSample>;

// Each round carries the light one bounce further, so later samples are the better ones. They get this many times the
// weight that they would have in a plain mean.
const RECENCY = 3.0;
// For this many rounds, a relay takes most of its light from the latest one.
const QUICK_ROUNDS = 16u;
const QUICK_SHARE = 0.8;

fn shareOfNew(newCount: f32, oldCount: f32) -> f32 {
  return RECENCY * newCount / max(oldCount + RECENCY * newCount, 1e-6);
}

// `sum` and the result have their number of samples in the last component.
fn blendIn(mean: vec4f, sum: vec4f) -> vec4f {
  return vec4f(mix(mean.rgb, sum.rgb / max(sum.a, 1.0), shareOfNew(sum.a, mean.a)), min(mean.a + sum.a, 1024.0));
}

@compute @workgroup_size(BOUNCE_WORKGROUP_SIZE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  if (id.x >= bounceRound.tracedCount) {
    return;
  }
  var bounceSum = vec4f(0.0);
  var lampSum = vec4f(0.0);
  var sunSum = vec4f(0.0);
  for (var each = 0u; each < bounceRound.samplesPerPatch; each++) {
    let sample = bounceSamples[id.x * bounceRound.samplesPerPatch + each];
    let counts = f32(sample.bounce != BURIED_SAMPLE);
    let light = unpackSharedExponent(sample.bounce) * counts;
    bounceSum += vec4f(light, luminanceOf(light) * luminanceOf(light));
    lampSum += vec4f(unpackSharedExponent(sample.lamps), 1.0) * counts;
    sunSum += unpack4x8unorm(sample.sun) * counts;
  }

  let slot = patchList[(bounceRound.firstListed + id.x) % bounceRound.listedCount];
  let count = lampSum.a;
  var oldCount = patches[slot].sampleCount;
  if ((patchNameKind(patches[slot].name.y) == PATCH_RELAY) & (patches[slot].updates < QUICK_ROUNDS)) {
    oldCount = min(oldCount, count * RECENCY * (1.0 - QUICK_SHARE) / QUICK_SHARE);
  }
  patches[slot].bounce = mix(patches[slot].bounce, bounceSum / max(count, 1.0), shareOfNew(count, oldCount));
  patches[slot].sampleCount = select(patches[slot].sampleCount, oldCount + count, count > 0.0);
  patches[slot].lamps = blendIn(patches[slot].lamps, lampSum);
  patches[slot].sun = packHalves(blendIn(unpackHalves(patches[slot].sun), sunSum));
  patches[slot].serial += bounceRound.samplesPerPatch;
  patches[slot].updates++;
}
