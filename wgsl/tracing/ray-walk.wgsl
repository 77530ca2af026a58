// Walks a ray through a grid of unit cells, as a DDA (Amanatides and Woo) that can skip an empty cube in one step.
// Props, photos and moving lights all use it. Each looks up its own cells, in a loop of this form:
//
//   var walk = startWalk(ray, low, high, minT, maxT, maxSteps);
//   while (isWalking(walk)) {
//     // Look at walk.cell, and stop if it is filled.
//     walk = leaveCube(ray, walk, cornerOfEmptyCube, side);
//   }

// A ray's points are `origin + t * direction`. The direction need not be normalised.
struct Ray {
  origin: vec3f,
  direction: vec3f,
  inverse: vec3f,
}

struct Walk {
  cell: vec3i,
  // The t at which the ray entered the cell.
  t: f32,
  // 1 on the axis through which the ray entered the cell. All 0 if the ray starts inside the cell.
  axis: vec3f,
  endT: f32,
  stepsLeft: u32,
}

fn rayFrom(origin: vec3f, direction: vec3f) -> Ray {
  let signs = select(vec3f(-1.0), vec3f(1.0), direction >= vec3f(0.0));
  return Ray(origin, direction, signs / max(abs(direction), vec3f(1e-12)));
}

fn pointOnRay(ray: Ray, t: f32) -> vec3f {
  return ray.origin + ray.direction * t;
}

// The unit vector of the first axis that is picked, or else of z.
fn pickAxis(picked: vec3<bool>) -> vec3f {
  return select(select(vec3f(0.0, 0.0, 1.0), vec3f(0.0, 1.0, 0.0), picked.y), vec3f(1.0, 0.0, 0.0), picked.x);
}

// The direction, numbered as in common/directions, of a vector's component along an axis.
fn directionAlong(axis: vec3f, vector: vec3f) -> u32 {
  return u32(dot(axis, vec3f(0.0, 2.0, 4.0))) + u32(dot(vector, axis) < 0.0);
}

// Clips the ray to a box of cells, and to the range from `minT` to `maxT`. `high` is outside the box.
fn startWalk(ray: Ray, low: vec3i, high: vec3i, minT: f32, maxT: f32, maxSteps: u32) -> Walk {
  let forward = ray.direction >= vec3f(0.0);
  let enters = (vec3f(select(high, low, forward)) - ray.origin) * ray.inverse;
  let leaves = (vec3f(select(low, high, forward)) - ray.origin) * ray.inverse;
  let t = max(max(enters.x, enters.y), max(enters.z, minT));
  let cell = clamp(vec3i(floor(pointOnRay(ray, t))), low, high - 1);
  let axis = select(vec3f(0.0), pickAxis(enters == vec3f(t)), t > minT);
  return Walk(cell, t, axis, min(min(leaves.x, leaves.y), min(leaves.z, maxT)), maxSteps);
}

fn isWalking(walk: Walk) -> bool {
  return (walk.t < walk.endT) & (walk.stepsLeft > 0u);
}

// Whether the ray came into the cell through one of its walls.
fn hasEntered(walk: Walk) -> bool {
  return any(walk.axis != vec3f(0.0));
}

// Steps out of a cube of `side` cells around the walk's cell. It crosses one wall, even at an edge or a corner.
fn leaveCube(ray: Ray, walk: Walk, low: vec3i, side: i32) -> Walk {
  let forward = ray.direction >= vec3f(0.0);
  let exits = (vec3f(select(low, low + side, forward)) - ray.origin) * ray.inverse;
  let t = min(min(exits.x, exits.y), exits.z);
  let axis = pickAxis(exits == vec3f(t));
  // Rounding must neither take the ray back nor out of the cube on another axis.
  let least = select(low, walk.cell, forward);
  let greatest = select(walk.cell, low + side - 1, forward);
  let along = clamp(vec3i(floor(pointOnRay(ray, t))), least, greatest);
  let cell = select(along, select(low - 1, low + side, forward), axis > vec3f(0.0));
  return Walk(cell, t, axis, walk.endT, walk.stepsLeft - 1u);
}
