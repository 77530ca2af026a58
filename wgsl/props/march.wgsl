// Steps a ray through a prop's cells, by a DDA that skips empty space.

// import props/props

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

// A pixel's ray in the model's cells. Its points are `origin + t * direction`, with the same t as in the world.
struct PropRay {
  prop: Prop,
  origin: vec3f,
  direction: vec3f,
  inverse: vec3f,
  // Where it crosses the camera's near plane.
  nearT: f32,
}

// For a ray that is relative to the camera.
fn rayInProp(prop: Prop, origin: vec3f, worldDirection: vec3f, nearT: f32) -> PropRay {
  let direction = toModel(prop, worldDirection);
  return PropRay(prop, toModel(prop, origin - propOrigin(prop)), direction, inverseOf(direction), nearT);
}

fn rayAtProp(prop: Prop, pixel: vec2f) -> PropRay {
  return rayInProp(prop, pointIn(pixel, 0.0), rayThrough(pixel), aheadAt(1.0));
}

fn inverseOf(direction: vec3f) -> vec3f {
  return select(vec3f(-1.0), vec3f(1.0), direction >= vec3f(0.0)) / max(abs(direction), vec3f(1e-12));
}

struct Walk {
  cell: vec3i,
  // Where the ray entered the cell, and 1 on the axis through which it did.
  t: f32,
  axis: vec3f,
  // What is in the cell, once `nextVoxel` has stopped there, and what was in the one before.
  voxel: u32,
  before: u32,
  // False until the ray has been in air. The voxels that it starts in are passed through, as the inside of a block is.
  isInOpen: bool,
  stepsLeft: u32,
}

fn pickAxis(picked: vec3<bool>) -> vec3f {
  return select(select(vec3f(0.0, 0.0, 1.0), vec3f(0.0, 1.0, 0.0), picked.y), vec3f(1.0, 0.0, 0.0), picked.x);
}

fn startWalk(ray: PropRay) -> Walk {
  let size = modelSize(ray.prop.model);
  let forward = ray.direction >= vec3f(0.0);
  let enters = (select(vec3f(size), vec3f(0.0), forward) - ray.origin) * ray.inverse;
  let leaves = (select(vec3f(0.0), vec3f(size), forward) - ray.origin) * ray.inverse;
  let enterT = max(max(enters.x, enters.y), enters.z);
  let t = max(enterT, ray.nearT);
  let cell = clamp(vec3i(floor(ray.origin + ray.direction * t)), vec3i(0), vec3i(size) - 1);
  let stepsLeft = select(0u, size.x + size.y + size.z, t < min(min(leaves.x, leaves.y), leaves.z));
  return Walk(cell, t, pickAxis(enters == vec3f(enterT)), 0u, 0u, enterT >= ray.nearT, stepsLeft);
}

// Leaves the aligned cube of `side` cells that the walk is in.
fn stepOut(ray: PropRay, walk: Walk, side: i32) -> Walk {
  let forward = ray.direction >= vec3f(0.0);
  let low = walk.cell & vec3i(-side);
  let exits = (vec3f(select(low, low + side, forward)) - ray.origin) * ray.inverse;
  let t = min(min(exits.x, exits.y), exits.z);
  let axis = pickAxis(exits == vec3f(t));
  // Rounding must neither take the ray back nor out of the cube on another axis.
  let least = select(low, walk.cell, forward);
  let greatest = select(walk.cell, low + side - 1, forward);
  let along = clamp(vec3i(floor(ray.origin + ray.direction * t)), least, greatest);
  let cell = select(along, select(low - 1, low + side, forward), axis > vec3f(0.0));
  let isInModel = all(vec3u(cell) < modelSize(ray.prop.model));
  return Walk(cell, t, axis, 0u, walk.voxel, walk.isInOpen, select(0u, walk.stepsLeft - 1u, isInModel));
}

// Walks to the first cell, from the present one on, that is not air. Its `voxel` is 0 if there is none.
fn nextVoxel(ray: PropRay, start: Walk) -> Walk {
  let size = modelSize(ray.prop.model);
  var walk = start;
  while (walk.stepsLeft > 0u) {
    let found = probe(ray.prop.model, size, walk.cell);
    walk.voxel = select(0u, found.voxel, walk.isInOpen);
    if (walk.voxel != 0u) {
      break;
    }
    walk.isInOpen |= found.voxel == 0u;
    walk = stepOut(ray, walk, found.side);
  }
  return walk;
}
