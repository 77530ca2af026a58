// Lights a surface of a prop, from the world's light around it and from the moving lights.

// import air/sample-air
// import bounce/sample-patches
// import lighting/cell-light
// import point-lights/point-lights
// import props/surfaces
// import shading/daylight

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

// The ambient occlusion from the model's own opaque cubes.
fn ownShadow(model: u32, cell: vec3i, surface: PropSurface) -> f32 {
  let size = modelSize(model);
  let direction = surface.direction;
  let within = clamp(surface.point - vec3f(cell), vec3f(1e-3), vec3f(1.0 - 1e-3));
  let front = cell + vec3i(floor(within + vec3f(normalOf(direction)) * 0.02));
  let place = within * mat2x3f(vec3f(uAxis(direction)), vec3f(vAxis(direction)));
  let stepU = vec3i(uAxis(direction)) * select(-1, 1, place.x > 0.5);
  let stepV = vec3i(vAxis(direction)) * select(-1, 1, place.y > 0.5);
  let filled = vec3(
    isOpaqueCube(probe(model, size, front + stepU).voxel),
    isOpaqueCube(probe(model, size, front + stepV).voxel),
    isOpaqueCube(probe(model, size, front + stepU + stepV).voxel),
  );
  return blockedShare(vec3f(filled), abs(place - 0.5));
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

// The colour of a prop's surface, in linear light, and its straight alpha.
fn shadeSurface(ray: PropRay, trace: Trace, pixel: vec2f) -> vec4f {
  let surface = surfaceAt(ray, trace);
  let prop = ray.prop;
  let colors = colorsOfSurface(prop, trace.voxel, surface);
  let relative = pointIn(pixel, trace.t);
  let normal = rotate(prop.rotation, normalize(surface.normal / prop.scale));
  let levels = worldLight(relative + normal * 0.3);
  var nearby = floodedLight(levels, 1.0 - ownShadow(prop.model, trace.walk.cell, surface));
  let isShaded = rulesShaded(surface.rules) != 0u;
  let facing = select(vec3f(0.0, 1.0, 0.0), normal, isShaded);
  if (HAS_BOUNCE) {
    let occlusion = nearby.openness;
    nearby = withTraced(nearby, tracedOnProp(relative, facing), relative);
    // Rays do not meet props, so the patches have none of a prop's own occlusion.
    nearby.openness = occlusion;
  }
  let light = inDaylight(nearby, relative, normal, isShaded, false);
  let pointLight = pointLightAt(pixel, relative, normal, isShaded);
  let color = shade(colors.albedo.rgb, trace.voxel, surface.rules, light, pointLight, facing) + colors.emission;
  return vec4f(throughLitAir(color, pixel, relative, light.sky), colors.albedo.a);
}
