// Gives slots to the patches that have claimed one, and writes the keys that all other stages search. One invocation does
// one bucket.

// import bounce/patch-state

@bind var<uniform> bounceRound: BounceRound;
@bind var<storage, read_write> patches: array<Patch>;
@bind var<storage, read_write> requests: array<BucketRequests>;
@bind var writtenKeys: texture_storage_2d<rgba32uint, write>;

// A free slot, or else the one that has been out of view the longest.
fn spareSlotIn(bucket: u32) -> u32 {
  var spare = NO_SLOT;
  var longest = ROUNDS_IN_VIEW;
  for (var slot = bucket * BUCKET_SLOTS; slot < (bucket + 1u) * BUCKET_SLOTS; slot++) {
    let isAskedFor = atomicLoad(&requests[bucket].points[slot % BUCKET_SLOTS]) != 0u;
    let rounds = select(bounceRound.number - patches[slot].lastSeen, 0xffffffffu, patches[slot].key == 0u);
    let unseen = select(rounds, 0u, isAskedFor);
    spare = select(spare, slot, unseen > longest);
    longest = max(longest, unseen);
  }
  return spare;
}

fn admit(bucket: u32, key: u32) {
  let slot = spareSlotIn(bucket);
  if (slot != NO_SLOT) {
    patches[slot] = Patch();
    patches[slot].key = key;
    patches[slot].lastSeen = bounceRound.number;
  }
}

@compute @workgroup_size(BOUNCE_WORKGROUP_SIZE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let bucket = id.x;
  for (var claim = 0u; claim < BUCKET_SLOTS; claim++) {
    let key = atomicExchange(&requests[bucket].claims[claim], 0u);
    if (key == 0u) {
      break;
    }
    admit(bucket, key);
  }
  var keys = vec4u(0u);
  for (var slot = bucket * BUCKET_SLOTS; slot < (bucket + 1u) * BUCKET_SLOTS; slot++) {
    keys = vec4u(keys.yzw, patches[slot].key | u32(patches[slot].confidence * f32(CONFIDENCE_BITS)));
  }
  textureStore(writtenKeys, texelOfBucket(bucket), keys);
}
