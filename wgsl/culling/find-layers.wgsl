// Finds the tiles of the screen in which translucent quads may overlap. Only those need the k-buffer. Quads in one
// plane cannot overlap, so a lake is one layer however many quads it has.
//
//   markPlanes   notes each selected quad's plane in the tiles that it touches
//   findTiles    marks a tile as layered if it has got more than one plane
//   divert       sends each quad that touches such a tile to the layered list
//
// In `findTiles`, one invocation does one tile. In the others, it does one part of a queued page.

// import culling/page-queue
// import culling/quad-footprint
// import culling/tiles

@bind var<storage, read_write> layers: Layers;

// For a tile, the greatest number of a plane, and the complement of the least. This pair stands for several planes.
const MANY_PLANES = vec2u(0xffffffffu);

// A model's faces may lie on each other, and a sloping liquid has no one plane.
fn planesOf(quad: vec2u, shape: QuadShape, placement: Placement) -> vec2u {
  let axis = placement.axes[2];
  let isFlat = all(vec3f(dot(shape.edgeU, axis), dot(shape.edgeV, axis), shape.twist) == vec3f(0.0));
  let sixteenths = i32(round(dot(shape.origin + view.fraction, axis) * 16.0));
  let plane = u32(sixteenths) * 8u + placement.direction;
  return select(MANY_PLANES, vec2u(plane, ~plane), isFlat & (!placement.isShape | isLiquidQuad(quad)) & !mayBeDisplaced(quad, placement));
}

fn tilesOfQuad(shape: QuadShape) -> TileRange {
  let pixels = footprintOfQuad(shape).pixels;
  var tiles = tilesOf(vec2u(pixels.first), vec2u(pixels.last));
  tiles.first.y = select(SCREEN_TILES, tiles.first.y, pixels.count > 0);
  return tiles;
}

// The selected translucent quads of an invocation's part.
fn quadsOfInvocation(id: vec3u) -> u32 {
  let page = pageQueue.pages[id.y];
  let isWanted = (id.y < pageQueue.header.pageCount) & isTranslucent(pageKind(pages[page].info));
  return select(0u, atomicLoad(&pages[page].selected) & quadsOfPart(id.x), isWanted);
}

@compute @workgroup_size(PARTS_PER_PAGE, PAGES_PER_WORKGROUP)
fn markPlanes(@builtin(global_invocation_id) id: vec3u) {
  let page = pageQueue.pages[id.y];
  for (var rest = quadsOfInvocation(id); rest != 0u; rest &= rest - 1u) {
    let placement = placementOf(pages[page].info);
    let quad = quads[page * PAGE_QUADS + lowestBit(rest)];
    let shape = placedShape(quad, placement);
    let planes = planesOf(quad, shape, placement);
    let tiles = tilesOfQuad(shape);
    for (var y = tiles.first.y; y <= tiles.last.y; y++) {
      for (var x = tiles.first.x; x <= tiles.last.x; x++) {
        atomicMax(&layers.greatestPlanes[y * SCREEN_TILES + x], planes.x);
        atomicMax(&layers.leastPlanes[y * SCREEN_TILES + x], planes.y);
      }
    }
    if (traitsLiquid(traitsOf(quad.y)) != 0u) {
      atomicStore(&layers.copyWorkgroupsZ, 1u);
    }
  }
}

@compute @workgroup_size(SCREEN_TILES)
fn findTiles(@builtin(global_invocation_id) id: vec3u) {
  let tile = id.y * SCREEN_TILES + id.x;
  if (atomicLoad(&layers.greatestPlanes[tile]) > ~atomicLoad(&layers.leastPlanes[tile])) {
    atomicOr(&layers.rows[id.y], 1u << id.x);
  }
}

@compute @workgroup_size(PARTS_PER_PAGE, PAGES_PER_WORKGROUP)
fn divert(@builtin(global_invocation_id) id: vec3u) {
  let page = pageQueue.pages[id.y];
  for (var rest = quadsOfInvocation(id); rest != 0u; rest &= rest - 1u) {
    let quad = quads[page * PAGE_QUADS + lowestBit(rest)];
    let tiles = tilesOfQuad(placedShape(quad, placementOf(pages[page].info)));
    var layered = 0u;
    for (var y = tiles.first.y; y <= tiles.last.y; y++) {
      layered |= atomicLoad(&layers.rows[y]);
    }
    if ((layered & columnsOf(tiles)) != 0u) {
      atomicOr(&pages[page].diverted, rest & (0u - rest));
    }
  }
}
