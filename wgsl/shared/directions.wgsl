// Directions are +x, -x, +y, -y, +z, -z. A face's u and v axes are z and y for the first two, x and z for the next
// two, and x and y for the last two.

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
  return vec3u(vec3u(direction >> 1u) == vec3u(0u, 1u, 2u));
}

fn uAxis(direction: u32) -> vec3u {
  return select(vec3u(1u, 0u, 0u), vec3u(0u, 0u, 1u), direction < POSITIVE_Y);
}

fn vAxis(direction: u32) -> vec3u {
  return select(vec3u(0u, 1u, 0u), vec3u(0u, 0u, 1u), direction >> 1u == 1u);
}

fn normalOf(direction: u32) -> vec3i {
  return vec3i(normalAxis(direction)) * select(-1, 1, isPositive(direction));
}

fn quadCell(geometry: u32) -> vec3u {
  return vec3u(quadX(geometry), quadY(geometry), quadZ(geometry));
}

fn boundsMin(bounds: u32) -> vec3u {
  return vec3u(boundsMinX(bounds), boundsMinY(bounds), boundsMinZ(bounds));
}

fn boundsMax(bounds: u32) -> vec3u {
  return vec3u(boundsMaxX(bounds), boundsMaxY(bounds), boundsMaxZ(bounds));
}
