// Smooth light and ambient occlusion, looked up for each fragment among the four nearest cells in front of the face.
// So quads merge whatever their light is, and a change of light needs no new mesh.

// import shared/cell-light
// import shared/lighting
// import shared/surface

@group(1) @binding(9) var<storage, read> voxels: array<u32>;
@group(1) @binding(10) var<storage, read> light: array<u32>;

// `cell` may lie one step outside the slot's chunk.
fn lightOfCell(slot: u32, cell: vec3i) -> CellLight {
  return cellLight(slots[slot].around[dot((cell >> vec3u(CHUNK_SHIFT)) + 1, vec3i(1, 9, 3))], cell);
}

// Plants are lit like the ground they stand on.
fn shadingDirection(surface: Surface) -> u32 {
  return select(surface.direction, POSITIVE_Y, surface.isPlant);
}

fn shadingNormal(surface: Surface) -> vec3f {
  return vec3f(normalOf(shadingDirection(surface)));
}

fn smoothLight(surface: Surface) -> Light {
  let direction = shadingDirection(surface);
  let u = vec3i(uAxis(direction));
  let v = vec3i(vAxis(direction));
  // A face inside its cell, such as a slab's top, takes the light of that cell.
  let front = vec3i(floor(surface.local + shadingNormal(surface) * select(0.02, 0.0, surface.isPlant)));
  let fromCenter = fract(surface.local) - 0.5;
  let offset = vec2f(dot(fromCenter, vec3f(u)), dot(fromCenter, vec3f(v)));
  let stepU = select(-u, u, offset.x > 0.0);
  let stepV = select(-v, v, offset.y > 0.0);

  let own = lightOfCell(surface.slot, front);
  let alongU = lightOfCell(surface.slot, front + stepU);
  let alongV = lightOfCell(surface.slot, front + stepV);
  let across = lightOfCell(surface.slot, front + stepU + stepV);
  // Two blocks that touch at an edge seal off the cell behind them.
  let sealed = alongU.opaque * alongV.opaque;

  let t = abs(offset);
  let open = 1.0 - vec4f(0.0, alongU.opaque, alongV.opaque, max(across.opaque, sealed));
  let weights = vec4f((1.0 - t.x) * (1.0 - t.y), t.x * (1.0 - t.y), (1.0 - t.x) * t.y, t.x * t.y) * open;
  let sum = mat4x4f(own.levels, alongU.levels, alongV.levels, across.levels) * weights;
  let levels = sum / (dot(weights, vec4f(1.0)) * f32(MAX_LIGHT));

  let blocked = blockedShare(vec3f(alongU.castsShadow, alongV.castsShadow, across.castsShadow), t);
  let roots = select(1.0, 0.65 + 0.45 * fract(surface.local.y), surface.isPlant);
  return Light(levels.rgb, max(levels.a - f32(shadeOf(surface.voxel)) * (1.0 / f32(MAX_LIGHT)), 0.0), (1.0 - blocked) * roots);
}
