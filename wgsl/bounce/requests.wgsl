// Asks for a patch. No request depends on the order of the others, so a picture repeats exactly.

// import bounce/patches

@bind var<uniform> bounceRound: BounceRound;
@bind var<storage, read_write> requests: array<BucketRequests>;

// An insertion sort by atomics, which keeps the greatest of the distinct keys.
fn claimSlot(bucket: u32, key: u32) {
  var carried = key;
  for (var claim = 0u; (claim < BUCKET_SLOTS) & (carried != 0u); claim++) {
    let other = atomicMax(&requests[bucket].claims[claim], carried);
    carried = select(min(carried, other), 0u, other == carried);
  }
}

// Offers a point for the patch's rays to start from.
fn offerPoint(found: PatchSearch, point: PointInPatch, sky: u32, isOnCube: bool) {
  let within = min(vec3u(point.within * 128.0), vec3u(127u));
  let unranked = packPatchPoint(within.x, within.y, within.z, sky, u32(isOnCube), 0u);
  let rank = max(scramble(unranked + bounceRound.number * 0x9e3779b9u) >> 26u, 1u);
  let way = found.slot % BUCKET_SLOTS;
  atomicMax(&requests[found.bucket].points[way], unranked | packPatchPoint(0u, 0u, 0u, 0u, 0u, rank));
  // All who ask give the same name, so any store may come last.
  atomicStore(&requests[found.bucket].names[2u * way], nameOf(point.place).x);
  atomicStore(&requests[found.bucket].names[2u * way + 1u], nameOf(point.place).y);
}

// A patch that is not in the table claims a slot, and has to be asked for again.
fn requestPatch(point: PointInPatch, sky: u32, isOnCube: bool) {
  let found = findPatch(point.place);
  if (found.slot == NO_SLOT) {
    claimSlot(found.bucket, found.key);
  } else {
    offerPoint(found, point, sky, isOnCube);
  }
}
