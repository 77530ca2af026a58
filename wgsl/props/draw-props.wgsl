// Ray-marches a prop, which has no mesh. Each pixel's ray steps through the model's cells by a DDA that skips empty
// space, and the first voxel that it meets gives the pixel its colour and its depth. Every voxel of a prop is an opaque
// cube.

// import lighting/cell-light
// import materials/texturing
// import props/props
// import shading/illumination
// import shading/tone-mapping

// A hash table from a chunk's position to its mask and light.
@bind var<storage, read> directory: array<DirectoryEntry>;

// A cell's voxel, and the side of the aligned cube around it that a ray may skip.
struct Probe {
  voxel: u32,
  side: i32,
}

fn probe(model: u32, size: vec3u, cell: vec3i) -> Probe {
  if (any(vec3u(cell) >= size)) {
    return Probe(0u, 1);
  }
  let bricks = (size + 3u) >> vec3u(2u);
  let brick = vec3u(cell) >> vec3u(2u);
  let word = models[model + MODEL_HEADER_WORDS + (brick.y * bricks.z + brick.z) * bricks.x + brick.x];
  if (word <= MAX_EMPTY_SIDE) {
    return Probe(0u, i32(word));
  }
  return Probe(models[model + word - MAX_EMPTY_SIDE + dot(vec3u(cell) & vec3u(3u), vec3u(1u, 16u, 4u))], 1);
}

struct March {
  voxel: u32,
  cell: vec3i,
  t: f32,
  // 1 on the axis through which the ray entered the cell.
  axis: vec3f,
}

fn pickAxis(picked: vec3<bool>) -> vec3f {
  return select(select(vec3f(0.0, 0.0, 1.0), vec3f(0.0, 1.0, 0.0), picked.y), vec3f(1.0, 0.0, 0.0), picked.x);
}

// A voxel that the ray starts in is passed through, as the inside of a block is.
fn march(model: u32, origin: vec3f, ray: vec3f, nearT: f32) -> March {
  let size = modelSize(model);
  let forward = ray >= vec3f(0.0);
  let inverse = select(vec3f(-1.0), vec3f(1.0), forward) / max(abs(ray), vec3f(1e-12));
  let enters = (select(vec3f(size), vec3f(0.0), forward) - origin) * inverse;
  let leaves = (select(vec3f(0.0), vec3f(size), forward) - origin) * inverse;
  let enterT = max(max(enters.x, enters.y), enters.z);
  var state = March(0u, vec3i(0), max(enterT, nearT), pickAxis(enters == vec3f(enterT)));
  if (state.t >= min(min(leaves.x, leaves.y), leaves.z)) {
    return state;
  }
  state.cell = clamp(vec3i(floor(origin + ray * state.t)), vec3i(0), vec3i(size) - 1);

  var isInOpen = enterT >= nearT;
  for (var stepCount = 0u; stepCount < size.x + size.y + size.z; stepCount++) {
    let found = probe(model, size, state.cell);
    state.voxel = select(0u, found.voxel, isInOpen);
    if ((state.voxel != 0u) | any(vec3u(state.cell) >= size)) {
      break;
    }
    isInOpen |= found.voxel == 0u;
    let low = state.cell & vec3i(-found.side);
    let exits = (vec3f(select(low, low + found.side, forward)) - origin) * inverse;
    state.t = min(min(exits.x, exits.y), exits.z);
    state.axis = pickAxis(exits == vec3f(state.t));
    // Rounding must neither take the ray back nor out of the cube on another axis.
    let least = select(low, state.cell, forward);
    let greatest = select(state.cell, low + found.side - 1, forward);
    let along = clamp(vec3i(floor(origin + ray * state.t)), least, greatest);
    state.cell = select(along, select(low - 1, low + found.side, forward), state.axis > vec3f(0.0));
  }
  return state;
}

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

// The ambient occlusion from the model's own voxels. `front` is the cell in front of the face.
fn ownShadow(model: u32, front: vec3i, direction: u32, place: vec2f) -> f32 {
  let size = modelSize(model);
  let stepU = vec3i(uAxis(direction)) * select(-1, 1, place.x > 0.5);
  let stepV = vec3i(vAxis(direction)) * select(-1, 1, place.y > 0.5);
  let around = vec3u(
    probe(model, size, front + stepU).voxel,
    probe(model, size, front + stepV).voxel,
    probe(model, size, front + stepU + stepV).voxel,
  );
  return blockedShare(vec3f(around != vec3u(0u)), abs(place - 0.5));
}

fn shadeHit(prop: Prop, hit: March, origin: vec3f, ray: vec3f, relative: vec3f) -> vec3f {
  let slope = dot(ray, hit.axis);
  let direction = u32(dot(hit.axis, vec3f(0.0, 2.0, 4.0))) + u32(slope > 0.0);
  let axes = mat2x3f(vec3f(uAxis(direction)), vec3f(vAxis(direction)));
  let place = saturate((origin + ray * hit.t - vec3f(hit.cell)) * axes);
  let perX = toModel(prop, view.rayPerX);
  let perY = toModel(prop, view.rayPerY);
  let along = ray * sign(slope) / max(abs(slope), 1e-9);
  let perPixelX = (perX - along * dot(perX, hit.axis)) * axes * hit.t;
  let perPixelY = (perY - along * dot(perY, hit.axis)) * axes * hit.t;
  let point = FacePoint(place, vec2f(1.0), perPixelX, perPixelY);

  let normal = rotate(prop.rotation, vec3f(normalOf(direction)));
  let levels = worldLight(relative + normal * 0.3);
  let openness = 1.0 - ownShadow(prop.model, hit.cell + normalOf(direction), direction, place);
  let albedo = albedoAt(hit.voxel, direction, point).rgb;
  let color = shade(albedo, hit.voxel, Light(levels.rgb, levels.a, openness), normal);
  return throughAir(color, relative, levels.a);
}

struct Fragment {
  @location(0) color: vec4f,
  @builtin(frag_depth) depth: f32,
}

@fragment
fn main(in: PropVaryings) -> Fragment {
  let prop = props[in.prop];
  let worldRay = rayThrough(in.clip.xy);
  let clipRay = view.clipFromRelative * vec4f(worldRay, 0.0);
  // Depth is the near distance over w, and w grows along the ray.
  let nearT = view.clipFromRelative[3].z / clipRay.w;
  let origin = toModel(prop, -propOrigin(prop));
  let ray = toModel(prop, worldRay);
  let hit = march(prop.model, origin, ray, nearT);
  var color = vec3f(0.0);
  if (hit.voxel == 0u) {
    discard;
  } else {
    color = toDisplay(shadeHit(prop, hit, origin, ray, worldRay * hit.t), in.clip.xy);
  }
  return Fragment(vec4f(color, 1.0), nearT / max(hit.t, nearT));
}
