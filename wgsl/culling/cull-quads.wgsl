// Culls the cutout and translucent quads one by one, as they cost far more to draw than opaque ones. A quad goes if it
// faces away, covers no pixel or, in the late phase, is hidden in the Hi-Z. Solid foliage is diverted to the opaque
// list. Far solid foliage is left untested, as other opaque quads are: the test would cost more than drawing it.
//
// It takes quads out of `visible` and `selected`, and writes `diverted`. One invocation does one part of a queued page.

// import culling/box-tests
// import culling/page-queue
// import culling/quad-footprint
// import materials/foliage

@bind var<uniform> phase: u32;

fn mayShow(quad: vec2u, shape: QuadShape) -> bool {
  let footprint = footprintOfQuad(shape);
  // From inside a liquid, its surface is seen from behind.
  var shows = (facesCamera(shape) | (quad.y == view.liquid)) & (footprint.pixels.count > 0);
  if (shows & (phase == PHASE_LATE)) {
    // The slack keeps a quad from hiding itself, and covers the lift of a pane.
    let nearest = depthAhead(aheadAt(footprint.nearest) - pixelSizeAt(shape.origin)) * 1.00001;
    shows = !isOccluded(Footprint(vec2u(footprint.pixels.first), vec2u(footprint.pixels.last), nearest));
  }
  return shows | (phase == PHASE_FROZEN);
}

// Each has a bit for each quad of a page.
struct SolidFoliage {
  all: u32,
  far: u32,
}

fn findSolidFoliage(page: u32, quadMask: u32) -> SolidFoliage {
  let placement = placementOf(pages[page].info);
  var found = SolidFoliage();
  for (var rest = select(0u, quadMask, pageKind(pages[page].info) == KIND_CUTOUT); rest != 0u; rest &= rest - 1u) {
    let quad = quads[page * PAGE_QUADS + lowestBit(rest)];
    let center = vec3f(quadCell(quad.x)) + fromFaceAxes(vec3f(quadSize(quad.x), 1.0), placement.direction) * 0.5;
    let cellPixels = placement.scale / pixelSizeAt(placement.origin + center * placement.scale);
    let bit = select(0u, rest & (0u - rest), isSolidFoliage(quad, placement.direction, cellPixels));
    found.all |= bit;
    found.far |= select(0u, bit, cellPixels < FAR_CELL_PIXELS);
  }
  return found;
}

@compute @workgroup_size(PARTS_PER_PAGE, PAGES_PER_WORKGROUP)
fn main(@builtin(global_invocation_id) id: vec3u) {
  if (id.y >= pageQueue.header.pageCount) {
    return;
  }
  let page = pageQueue.pages[id.y];
  let candidates = select(atomicLoad(&pages[page].visible), atomicLoad(&pages[page].selected), phase == PHASE_EARLY);
  let foliage = findSolidFoliage(page, candidates & quadsOfPart(id.x));
  var hidden = 0u;
  for (var rest = candidates & quadsOfPart(id.x) & ~foliage.far; rest != 0u; rest &= rest - 1u) {
    let quad = quads[page * PAGE_QUADS + lowestBit(rest)];
    // Outside the loop, all that follows from the placement would be held in registers.
    let shape = placedShape(quad, placementOf(pages[page].info));
    hidden |= select(rest & (0u - rest), 0u, mayShow(quad, shape));
  }
  atomicAnd(&pages[page].visible, ~hidden);
  atomicAnd(&pages[page].selected, ~hidden);
  atomicAnd(&pages[page].diverted, ~quadsOfPart(id.x));
  atomicOr(&pages[page].diverted, foliage.all);
}
