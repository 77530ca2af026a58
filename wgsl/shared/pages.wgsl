// Where a page's quads are, and their corners. Needs `view` and `slots`.
//
// Corners are in the space of their face: along u, along v, and along the axis of the normal. The camera is its origin.

// import shared/directions
// import shared/view

// Where a corner of one quad meets an edge of another, rasterisers leave stray gaps. Growing each quad by this many
// pixels seals them.
const SEAL_PIXELS = 0.08;
const MAX_SEAL_CELLS = 0.25;

struct Placement {
  slot: u32,
  direction: u32,
  isShape: bool,
  // From the camera to the chunk's minimum corner, and the size of the chunk's cells.
  origin: vec3f,
  scale: f32,
  // Its columns are the face's axes.
  axes: mat3x3f,
}

fn placementOf(info: u32) -> Placement {
  let slot = pageSlot(info);
  let level = slots[slot].lod;
  let direction = pageDirection(info);
  let scale = f32(1u << level);
  let lift = select(0.0, slots[slot].waterOffset, (pageKind(info) == KIND_TRANSLUCENT) & (direction == POSITIVE_Y));
  return Placement(
    slot,
    direction,
    pageKind(info) >= KIND_CUTOUT_SHAPE,
    chunkOrigin(slots[slot].position, level) - view.fraction + vec3f(0.0, lift * scale, 0.0),
    scale,
    mat3x3f(vec3f(uAxis(direction)), vec3f(vAxis(direction)), vec3f(normalAxis(direction))),
  );
}

fn quadSize(geometry: u32) -> vec2f {
  return vec2f(vec2u(quadWidth(geometry), quadHeight(geometry))) + 1.0;
}

// The corner of a cube's quad with the least u and v.
fn firstCorner(placement: Placement, geometry: u32) -> vec3f {
  let corner = (placement.origin + vec3f(quadCell(geometry)) * placement.scale) * placement.axes;
  return corner + vec3f(0.0, 0.0, select(0.0, placement.scale, isPositive(placement.direction)));
}

// Moves a corner so that both its edges move out by SEAL_PIXELS on screen. `outward` is ±1 along u and v.
fn sealCorner(corner: vec3f, outward: vec2f, scale: f32) -> vec3f {
  let width = SEAL_PIXELS * view.pixelAngle * length(corner);
  let height = max(abs(corner.z), 1e-3);
  let wanted = sqrt(corner.xy * corner.xy + height * height) * (width / height);
  let growth = min(wanted, vec2f(MAX_SEAL_CELLS * scale));
  // At a grazing angle, growing within the plane falls short. Then far edges rise and near ones sink, like shingles.
  let lift = dot(sign(corner.xy * outward), 1.0 - growth / max(wanted, vec2f(1e-9))) * width;
  return corner + vec3f(outward * growth, -sign(corner.z) * min(lift, height * 0.3));
}

fn surfaceOf(kind: u32) -> u32 {
  return select(kind, kind - KIND_CUTOUT_SHAPE + SURFACE_CUTOUT, kind >= KIND_CUTOUT_SHAPE);
}
