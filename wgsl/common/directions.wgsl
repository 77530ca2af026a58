// The six directions that a face can look in, and the axes of its plane.
//
//   direction   u   v
//   ±x          z   y
//   ±y          x   z
//   ±z          x   y

const POSITIVE_X = 0u;
const NEGATIVE_X = 1u;
const POSITIVE_Y = 2u;
const NEGATIVE_Y = 3u;
const POSITIVE_Z = 4u;
const NEGATIVE_Z = 5u;

fn isPositive(direction: u32) -> bool {
  return (direction & 1u) == 0u;
}

fn normalAxis(direction: u32) -> vec3u {
  return vec3u(vec3u(direction & ~1u) == vec3u(POSITIVE_X, POSITIVE_Y, POSITIVE_Z));
}

fn uAxis(direction: u32) -> vec3u {
  return select(vec3u(1u, 0u, 0u), vec3u(0u, 0u, 1u), direction < POSITIVE_Y);
}

fn vAxis(direction: u32) -> vec3u {
  return select(vec3u(0u, 1u, 0u), vec3u(0u, 0u, 1u), (direction & ~1u) == POSITIVE_Y);
}

fn normalOf(direction: u32) -> vec3i {
  return vec3i(normalAxis(direction)) * select(-1, 1, isPositive(direction));
}

// Whether a face's corners go counter-clockwise from outside when v comes before u. That holds for +x, +y and -z.
fn windsFromV(direction: u32) -> bool {
  return isPositive(direction) == (direction < POSITIVE_Z);
}

// From x, y and z to u, v and the axis of the normal.
fn toFaceAxes(vector: vec3f, direction: u32) -> vec3f {
  let swapped = select(vector, vector.zyx, direction < POSITIVE_Y);
  return select(swapped, swapped.xzy, (direction & ~1u) == POSITIVE_Y);
}

// Both orders are swaps of two axes, so each undoes itself.
fn fromFaceAxes(vector: vec3f, direction: u32) -> vec3f {
  return toFaceAxes(vector, direction);
}
