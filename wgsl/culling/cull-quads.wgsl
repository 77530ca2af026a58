// Culls the cutout and translucent quads one by one, as they cost far more to draw than opaque ones. A quad goes if it
// faces away, covers no pixel or, in the late phase, is hidden in the Hi-Z. Solid foliage is diverted to the opaque list.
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

@compute @workgroup_size(PARTS_PER_PAGE, PAGES_PER_WORKGROUP)
fn main(@builtin(global_invocation_id) id: vec3u) {
  if (id.y >= pageQueue.header.pageCount) {
    return;
  }
  let page = pageQueue.pages[id.y];
  let candidates = select(atomicLoad(&pages[page].visible), atomicLoad(&pages[page].selected), phase == PHASE_EARLY);
  var hidden = 0u;
  var solid = 0u;
  for (var rest = candidates & quadsOfPart(id.x); rest != 0u; rest &= rest - 1u) {
    // Outside the loop, all that follows from the placement would be held in registers.
    let placement = placementOf(pages[page].info);
    let isCutoutCube = pageKind(pages[page].info) == KIND_CUTOUT;
    let quad = quads[page * PAGE_QUADS + lowestBit(rest)];
    let shape = placedShape(quad, placement);
    let cellPixels = placement.scale / pixelSizeAt(cornerOf(shape, vec2f(0.5)));
    let bit = rest & (0u - rest);
    hidden |= select(bit, 0u, mayShow(quad, shape));
    solid |= select(0u, bit, isCutoutCube & isSolidFoliage(quad, placement.direction, cellPixels));
  }
  atomicAnd(&pages[page].visible, ~hidden);
  atomicAnd(&pages[page].selected, ~hidden);
  atomicAnd(&pages[page].diverted, ~quadsOfPart(id.x));
  atomicOr(&pages[page].diverted, solid);
}
