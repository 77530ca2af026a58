// Expands packed quads into vertices. There are no vertex buffers: an instance is a batch of pages, and the vertex
// index picks the page, the quad and the corner. Quads past the end of a page collapse to a point.

// import shared/directions
// import shared/varyings
// import shared/view

@group(0) @binding(0) var<uniform> view: View;
@group(0) @binding(1) var<storage, read> drawnPages: array<DrawnPage>;
@group(0) @binding(2) var<storage, read> quads: array<vec2u>;
@group(0) @binding(3) var<storage, read> materials: array<Material>;
@group(0) @binding(4) var<storage, read> shapeFaces: array<ShapeFace>;

// Where a corner of one quad meets an edge of another, rasterisers leave stray gaps. Growing each quad by this many
// pixels seals them.
const SEAL_PIXELS = 0.12;
const MAX_SEAL_CELLS = 0.25;
// Plants span the cell's diagonals, shrunk so that their texture keeps its proportions.
const PLANT_SCALE = vec3f(0.7071, 1.0, 0.7071);

struct Pulled {
  quad: vec2u,
  drawn: DrawnPage,
  direction: u32,
  corner: vec2f,
  // From the camera's cell to the chunk, and the size of the chunk's cells.
  origin: vec3f,
  scale: f32,
  present: bool,
}

fn pull(vertex: u32, instance: u32) -> Pulled {
  let drawn = drawnPages[instance * BATCH_PAGES + vertex / (4u * PAGE_QUADS)];
  let index = vertex / 4u % PAGE_QUADS;
  let level = placementLevel(drawn.placement);
  let biased = vec3u(drawn.offsetXz & 0xffffu, placementOffsetY(drawn.placement), drawn.offsetXz >> 16u);
  return Pulled(
    quads[drawn.page * PAGE_QUADS + index],
    drawn,
    placementDirection(drawn.placement),
    vec2f(vec2u(vertex, vertex >> 1u) & vec2u(1u)),
    chunkOrigin(view.cell, vec3i(biased) - i32(OFFSET_BIAS), level),
    f32(1u << level),
    index < placementQuadCount(drawn.placement),
  );
}

// A corner in the chunk's cells, and the point that textures and light take it to be.
struct Corner {
  position: vec3f,
  local: vec3f,
  normal: vec3f,
  flags: u32,
}

fn relativePosition(pulled: Pulled, local: vec3f) -> vec3f {
  return (pulled.origin + local * pulled.scale) - view.fraction;
}

fn cubeCorner(pulled: Pulled, sealed: bool) -> Corner {
  let geometry = pulled.quad.x;
  let normal = vec3f(normalOf(pulled.direction));
  let u = vec3f(uAxis(pulled.direction));
  let v = vec3f(vAxis(pulled.direction));
  // Triangles must wind counter-clockwise from outside.
  let corner = select(pulled.corner.yx, pulled.corner, dot(cross(u, v), normal) > 0.0);
  let extent = corner * vec2f(vec2u(quadWidth(geometry), quadHeight(geometry)) + 1u);
  var local = vec3f(quadCell(geometry)) + max(normal, vec3f(0.0)) + u * extent.x + v * extent.y;

  if (sealed) {
    // How far each edge must move within the face's plane to move by a given angle, as seen from the camera.
    let relative = relativePosition(pulled, local);
    let height = max(abs(dot(relative, normal)), 1e-3);
    let along = vec2f(dot(relative, u), dot(relative, v));
    let growth = SEAL_PIXELS * view.pixelAngle * sqrt(dot(relative, relative) * (along * along + height * height));
    let outward = min(growth / (height * pulled.scale), vec2f(MAX_SEAL_CELLS)) * (corner * 2.0 - 1.0);
    local += u * outward.x + v * outward.y;
  }
  return Corner(local, local, normal, 0u);
}

fn shapeCorner(pulled: Pulled) -> Corner {
  let cell = quadCell(pulled.quad.x);
  let face = shapeFaces[materials[pulled.quad.y].firstFaces[pulled.direction] + shapeQuadFace(pulled.quad.x)];
  let inCell = face.origin + face.edgeU * pulled.corner.x + face.edgeV * pulled.corner.y;
  let isPlant = rulesPlant(face.rules) != 0u;
  // Each plant stands a little off centre, so that a meadow shows no rows.
  let scatter = vec3f((vec3u(dot(cell, vec3u(73u, 19u, 151u))) * vec3u(cell.z + 37u, 0u, cell.x + 101u)) % 29u);
  let planted = inCell * PLANT_SCALE + scatter * 0.01;
  let position = vec3f(cell) + select(inCell, planted, isPlant);
  return Corner(position, vec3f(cell) + inCell, cross(face.edgeU, face.edgeV), select(0u, PLANT, isPlant));
}

fn anyCorner(pulled: Pulled, sealed: bool) -> Corner {
  if (placementShape(pulled.drawn.placement) != 0u) {
    return shapeCorner(pulled);
  }
  return cubeCorner(pulled, sealed);
}

fn project(pulled: Pulled, corner: Corner, shown: bool) -> Varyings {
  let clip = view.clipFromRelative * vec4f(relativePosition(pulled, corner.position), 1.0);
  let quad = vec4u(pulled.quad, pulled.drawn.slot, pulled.drawn.placement | corner.flags);
  return Varyings(select(vec4f(2.0, 2.0, 2.0, 1.0), clip, pulled.present & shown), corner.local, quad);
}

@vertex
fn opaque(@builtin(vertex_index) vertex: u32, @builtin(instance_index) instance: u32) -> Varyings {
  let pulled = pull(vertex, instance);
  return project(pulled, cubeCorner(pulled, true), true);
}

@vertex
fn cutout(@builtin(vertex_index) vertex: u32, @builtin(instance_index) instance: u32) -> Varyings {
  let pulled = pull(vertex, instance);
  return project(pulled, anyCorner(pulled, true), true);
}

// Translucent quads are not grown, as the overlap would blend twice. Their backs show only from inside their liquid.
@vertex
fn translucent(@builtin(vertex_index) vertex: u32, @builtin(instance_index) instance: u32) -> Varyings {
  let pulled = pull(vertex, instance);
  let corner = anyCorner(pulled, false);
  let facesCamera = dot(corner.normal, relativePosition(pulled, corner.position)) < 0.0;
  return project(pulled, corner, facesCamera | (pulled.quad.y == view.liquid));
}
