// Smooth lighting and ambient occlusion, interpolated for each pixel from the four nearest cells in front of the face.
// Most voxel engines bake these into vertices. Looking them up here lets quads merge whatever their light is, and a
// change of light needs no new mesh.

// import lighting/cell-light
// import shading/illumination
// import visibility/shading-point

// A cell's place, as a sum of a term for each axis: its entry in a slot's `around`, its row, and its x. The cell may
// lie a little outside the slot's chunk.
fn addressTerms(cell: vec3i) -> vec3u {
  let sides = vec3u((cell >> vec3u(CHUNK_SHIFT)) + 1);
  let inChunk = vec3u(cell) & vec3u(CHUNK_MASK);
  return sides * vec3u(1u, 9u, 3u) * (CHUNK_ROWS * CHUNK_SIZE) + inChunk * vec3u(1u, CHUNK_ROWS, CHUNK_SIZE);
}

fn lightAtAddress(slot: u32, address: u32) -> CellLight {
  let row = (address >> CHUNK_SHIFT) % CHUNK_ROWS;
  return lightInRow(slots[slot].around[address >> (3u * CHUNK_SHIFT)], row, address & CHUNK_MASK);
}

// The most that a cell's level can be below that of one which light flows in from, diagonally and through water. A
// larger step means a shape's full face in between, and the brighter cell must not shine through that.
const MAX_OPEN_STEP = 4.0;

// Faces that are not shaded, as a plant's, are lit like the ground that they stand on.
fn isShaded(point: ShadingPoint) -> bool {
  return rulesShaded(point.rules) != 0u;
}

fn shadingNormal(point: ShadingPoint) -> vec3f {
  return select(vec3f(0.0, 1.0, 0.0), point.normal, isShaded(point));
}

// Interpolates one channel. The first of the four levels is that of the cell right in front of the face.
fn blendLevels(levels: vec4f, weights: vec4f) -> f32 {
  return dot(select(levels, levels.xxxx, levels > levels.xxxx + MAX_OPEN_STEP), weights);
}

fn smoothLight(point: ShadingPoint) -> Light {
  let direction = select(POSITIVE_Y, point.direction, isShaded(point));
  // A face inside its cell, such as a slab's top, takes the light of that cell.
  let reach = select(0.0, select(-0.02, 0.02, isPositive(direction)), isShaded(point));
  let front = vec3i(floor(point.local + fromFaceAxes(vec3f(0.0, 0.0, reach), direction)));
  let fromCenter = fract(point.local) - 0.5;
  let offset = toFaceAxes(fromCenter, direction).xy;
  let terms = addressTerms(front);
  let steps = addressTerms(front + select(vec3i(-1), vec3i(1), fromCenter > vec3f(0.0))) - terms;
  let address = terms.x + terms.y + terms.z;
  let stepU = select(steps.x, steps.z, direction < POSITIVE_Y);
  let stepV = select(steps.y, steps.z, (direction & ~1u) == POSITIVE_Y);

  let own = lightAtAddress(point.slot, address);
  let alongU = lightAtAddress(point.slot, address + stepU);
  let alongV = lightAtAddress(point.slot, address + stepV);
  let across = lightAtAddress(point.slot, address + stepU + stepV);
  // Two blocks that touch at an edge seal off the cell behind them.
  let sealed = alongU.opaque * alongV.opaque;

  // Bilinear weights, with the opaque cells left out.
  let t = abs(offset);
  let open = 1.0 - vec4f(0.0, alongU.opaque, alongV.opaque, max(across.opaque, sealed));
  let weights = vec4f((1.0 - t.x) * (1.0 - t.y), t.x * (1.0 - t.y), (1.0 - t.x) * t.y, t.x * t.y) * open;
  let shares = weights * (1.0 / (dot(weights, vec4f(1.0)) * f32(MAX_LIGHT)));
  let channels = transpose(mat4x4f(own.levels, alongU.levels, alongV.levels, across.levels));
  var lamps = vec3f(0.0);
  if (HAS_LAMP_LIGHT) {
    lamps = vec3f(blendLevels(channels[0], shares), blendLevels(channels[1], shares), blendLevels(channels[2], shares));
  }

  let blocked = blockedShare(vec3f(alongU.castsShadow, alongV.castsShadow, across.castsShadow), t);
  // Plants darken towards their roots.
  let roots = select(1.0, 0.65 + 0.45 * fract(point.local.y), rulesPlant(point.rules) != 0u);
  let sky = max(blendLevels(channels[3], shares) - f32(bakedShadeOf(point.voxel)) * (1.0 / f32(MAX_LIGHT)), 0.0);
  return floodedLight(vec4f(lamps, sky), (1.0 - blocked) * roots);
}
