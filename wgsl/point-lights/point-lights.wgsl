// Lights that move freely. Each pixel takes the lights of its tile of the screen, and casts a shadow ray through the
// chunks' masks to each one that is in range. So their shadows are exact, and moving one costs no pass of its own.

// import chunks/walls
// import frame/view
// import point-lights/layouts
// import tracing/ray-walk

@bind var<uniform> pointLights: PointLights;
@bind var lightChunks: texture_2d<u32>;

// A shadow ray starts this far off the surface, so that it starts in the cell in front.
const SHADOW_BIAS = 0.02;

// Whether a cell within a light's range is opaque, or has a full face towards a direction.
fn isClosed(light: u32, cell: vec3i, direction: u32) -> bool {
  let counts = pointLights.lights[light].chunkCounts;
  let chunk = clamp(cell >> vec3u(CHUNK_SHIFT), vec3i(0), counts - 1);
  let texel = pointLights.lights[light].firstChunk + u32((chunk.y * counts.z + chunk.z) * counts.x + chunk.x);
  let offsets = textureLoad(lightChunks, vec2u(texel % LIGHT_CHUNKS_WIDTH, texel / LIGHT_CHUNKS_WIDTH), 0).xy;
  let row = rowIndex(u32(cell.y), u32(cell.z));
  return hasBit(voxels[offsets.x + row] | fullFaces(offsets.y, direction, row), u32(cell.x) & CHUNK_MASK);
}

// Walks from a point to the light. A step crosses one wall, so light cannot slip between blocks that share an edge.
fn isLitBy(light: u32, start: vec3f) -> bool {
  let lightCell = floor(pointLights.lights[light].local);
  // A light on a cell's wall is moved inside, so that rounding cannot end the walk in another cell.
  let end = clamp(pointLights.lights[light].local, lightCell + 1e-3, lightCell + (1.0 - 1e-3));
  let ray = rayFrom(start, end - start);
  let wallCount = u32(dot(abs(lightCell - floor(start)), vec3f(1.0)));
  var walk = Walk(vec3i(floor(start)), 0.0, vec3f(0.0), 1.0, wallCount);
  var isBlocked = false;
  while (isWalking(walk) & !isBlocked) {
    let next = leaveCube(ray, walk, walk.cell, 1);
    let direction = directionAlong(next.axis, ray.direction);
    isBlocked = isClosed(light, walk.cell, direction) | isClosed(light, next.cell, direction ^ 1u);
    walk = next;
  }
  return !isBlocked;
}

// The moving lights' irradiance, in linear light. A surface that is not shaded takes the light from either side alike.
fn pointLightAt(pixel: vec2f, relative: vec3f, normal: vec3f, isShaded: bool) -> vec3f {
  if (!HAS_POINT_LIGHTS) {
    return vec3f(0.0);
  }
  var sum = vec3f(0.0);
  for (var word = 0u; word * 32u < pointLights.count; word++) {
    let tile = min(vec2u(pixel * f32(LIGHT_TILES) / vec2f(view.size)), vec2u(LIGHT_TILES - 1u));
    for (var lights = pointLights.tiles[tile.y * LIGHT_TILES + tile.x][word]; lights != 0u; lights &= lights - 1u) {
      let light = word * 32u + lowestBit(lights);
      let toLight = pointLights.lights[light].position - relative;
      let distance = max(length(toLight), 1e-3);
      let nearness = saturate(1.0 - distance / pointLights.lights[light].range);
      let cosine = dot(normal, toLight) / distance;
      // Light wraps a little towards grazing angles, as it would after a bounce.
      let facing = select(0.7, min(cosine * 8.0, 0.3 + 0.7 * cosine), isShaded);
      let start = pointLights.lights[light].local - toLight + normal * SHADOW_BIAS;
      if (nearness > 0.0 && facing > 0.0 && isLitBy(light, start)) {
        sum += pointLights.lights[light].color * (nearness * nearness * facing);
      }
    }
  }
  return sum * POINT_LIGHT_STRENGTH;
}
