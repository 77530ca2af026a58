// Where a page's quads are in the world, relative to the camera.
//
// Corners are given in face space, whose axes are u, v and the axis of the normal, and whose origin is the camera.

// import common/bits
// import common/directions
// import frame/view
// import materials/layouts
// import meshing/quads

@bind var<storage, read> slots: array<Slot>;

// Greedy meshes have T-junctions, where a corner of one quad lies on the edge of another. Rasterisers leave stray gaps
// along those. Dilating each quad by this many pixels closes them.
const DILATION_PIXELS = 0.08;
const MAX_DILATION_CELLS = 0.25;

struct Placement {
  slot: u32,
  direction: u32,
  isShape: bool,
  // Whether the chunk that the page faces is shown at another LOD.
  facesOtherLod: bool,
  // The offset from the camera to the chunk's minimum corner. The next field is the size of the chunk's cells.
  origin: vec3f,
  scale: f32,
  // The columns are the axes of face space.
  axes: mat3x3f,
}

// `info` is that of the page's header.
fn placementOf(info: u32) -> Placement {
  let slot = pageSlot(info);
  let lod = slots[slot].lod;
  let direction = pageDirection(info);
  let scale = f32(1u << lod);
  let isWaterSurface = (pageKind(info) == KIND_TRANSLUCENT) & (direction == POSITIVE_Y);
  let rise = select(slots[slot].groundOffset, slots[slot].waterOffset, isWaterSurface);
  return Placement(
    slot,
    direction,
    pageKind(info) >= KIND_CUTOUT_SHAPE,
    hasBit(slots[slot].skirtSides, direction),
    chunkOrigin(slots[slot].position, lod) - view.fraction + vec3f(0.0, rise * scale, 0.0),
    scale,
    mat3x3f(vec3f(uAxis(direction)), vec3f(vAxis(direction)), vec3f(normalAxis(direction))),
  );
}

// The entry of a slot's `around` for the chunk that has a cell, which may lie a little outside the slot's own.
fn aroundIndex(cell: vec3i) -> u32 {
  let steps = vec3u(1u, 9u, 3u);
  let toHigher = select(vec3u(0u), steps, cell >= vec3i(i32(CHUNK_SIZE)));
  let offsets = select(vec3u(0u), steps + toHigher, cell >= vec3i(0));
  return offsets.x + offsets.y + offsets.z;
}

// The corner of a cube's quad with the least u and v.
fn firstCorner(placement: Placement, geometry: u32) -> vec3f {
  let corner = toFaceAxes(placement.origin + vec3f(quadCell(geometry)) * placement.scale, placement.direction);
  return corner + vec3f(0.0, 0.0, select(0.0, placement.scale, isPositive(placement.direction)));
}

// Moves a corner so that both its edges move out by DILATION_PIXELS on screen. `outward` is ±1 along u and v.
fn dilateCorner(corner: vec3f, outward: vec2f, placement: Placement) -> vec3f {
  let width = DILATION_PIXELS * pixelSizeAt(corner);
  let sight = select(corner, toFaceAxes(view.ray, placement.direction) * 1e3, isOrthographic());
  let height = max(abs(sight.z), 1e-3);
  let slopes = sight.xy * (1.0 / height);
  // How much the view foreshortens the plane along u and v.
  let squeeze = inverseSqrt(slopes * slopes + 1.0);
  let onScreen = min(vec2f(width), squeeze * (MAX_DILATION_CELLS * placement.scale));
  // At a grazing angle, growth within the plane is capped before it reaches that width. The rest comes from tilting
  // the quad like a shingle: its far edges rise and its near ones sink.
  let rises = (width - onScreen) * select(outward, -outward, slopes < vec2f(0.0));
  let rise = min(rises.x + rises.y, height * 0.3);
  return corner + vec3f(outward * onScreen / squeeze, select(-rise, rise, sight.z < 0.0));
}
