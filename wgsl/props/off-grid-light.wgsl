// Lights a point that belongs to no chunk: one of a prop, or of a caller's mesh.

// import air/sample-air
// import bounce/sample-patches
// import lighting/cell-light
// import point-lights/point-lights
// import props/layouts
// import shading/daylight
// import tracing/ray-walk

// A hash table from a chunk's position to its mask and light.
@bind var<storage, read> directory: array<DirectoryEntry>;

// Linear probing. A chunk with no entry has nothing near it, and is in full daylight.
fn findChunk(position: vec3i) -> vec2u {
  let index = dot(vec3u(position), DIRECTORY_PRIMES) >> 12u;
  for (var attempt = 0u; attempt <= view.directoryMask; attempt++) {
    let entry = directory[(index + attempt) & view.directoryMask];
    if (entry.isUsed == 0u) {
      break;
    }
    if (all(entry.position == position)) {
      return entry.lookup;
    }
  }
  return vec2u(NO_CELLS, packSlabs(FULL_SLAB, DARK_SLAB));
}

// The world's light, blended from the open cells among the eight nearest.
fn worldLight(relative: vec3f) -> vec4f {
  let point = relative + view.fraction - 0.5;
  let first = view.cell + vec3i(floor(point));
  var sum = vec4f(0.0);
  var total = 1e-6;
  for (var corner = 0u; corner < 8u; corner++) {
    let side = (vec3u(corner) & vec3u(1u, 2u, 4u)) != vec3u(0u);
    let cell = first + vec3i(side);
    let found = cellLight(findChunk(cell >> vec3u(CHUNK_SHIFT)), cell);
    let shares = select(1.0 - fract(point), fract(point), side);
    let weight = (shares.x * shares.y * shares.z + 1e-3) * (1.0 - found.opaque);
    sum += found.levels * weight;
    total += weight;
  }
  return sum / (total * f32(MAX_LIGHT));
}

// A face that is turned any way takes its light from the three directions nearest to its normal.
fn tracedOnProp(relative: vec3f, normal: vec3f) -> Traced {
  var sum = Traced();
  var weights = normal * normal * vec3f(abs(normal) > vec3f(0.1));
  weights /= weights.x + weights.y + weights.z;
  while (any(weights > vec3f(0.0))) {
    let axis = pickAxis(weights > vec3f(0.0));
    let own = tracedAt(relative, directionAlong(axis, normal), PATCH_PROP);
    sum = Traced(sum.light + own.light * dot(weights, axis), sum.sun + own.sun * dot(weights, axis));
    weights *= 1.0 - axis;
  }
  return sum;
}

// `colors` are the point's albedo and emission. `openness` is one less its own ambient occlusion.
fn shadeOffGrid(pixel: vec2f, relative: vec3f, normal: vec3f, colors: mat2x3f, voxel: u32, rules: u32, openness: f32) -> vec3f {
  var nearby = floodedLight(worldLight(relative + normal * 0.3), openness);
  let isShaded = rulesShaded(rules) != 0u;
  let facing = select(vec3f(0.0, 1.0, 0.0), normal, isShaded);
  if (HAS_BOUNCE) {
    nearby = withTraced(nearby, tracedOnProp(relative, facing), relative);
    // Rays meet only chunks, so the patches have none of the point's own occlusion.
    nearby.openness = openness;
  }
  let light = inDaylight(nearby, relative, normal, isShaded, false);
  let pointLight = pointLightAt(pixel, relative, normal, isShaded);
  return throughLitAir(shade(colors[0], voxel, rules, light, pointLight, facing) + colors[1], pixel, relative, light.sky);
}
