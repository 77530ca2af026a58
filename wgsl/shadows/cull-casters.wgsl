// Lists the quads that cast a shadow on the dirty tiles of one map. Only depth is drawn, so their order does not
// matter, and an atomic counter does. One invocation does one page.

// import culling/page-box
// import culling/quad-pairs
// import materials/foliage
// import shadows/dirty-tiles

@bind var<storage, read_write> casterDraws: array<CasterDraw, 2>;
@bind var<storage, read_write> drawnQuads: array<u32>;

// The cover map takes the undersides of cubes. A cascade takes the faces that look towards the light, which leaves no
// gap behind a wall.
fn casts(placement: Placement, surface: u32) -> bool {
  let isUnderside = (surface == SURFACE_OPAQUE) & (placement.direction == NEGATIVE_Y);
  let facesLight = (surface != SURFACE_TRANSLUCENT) & (dot(normalOfPage(placement), view.ray) <= 0.0);
  return select(facesLight, isUnderside, mapJob.isCover != 0u);
}

fn boxOfQuad(geometry: u32, placement: Placement, bounds: u32) -> RelativeBox {
  let reach = select(vec3f(quadSize(geometry), 0.0), vec3f(1.0), placement.isShape);
  let half = placement.axes * reach * 0.5;
  let center = vec3f(quadCell(geometry)) + max(normalOfPage(placement), vec3f(0.0)) + half;
  return RelativeBox(placement.origin + center * placement.scale, (half + overhangOf(bounds, placement)) * placement.scale);
}

fn listCasters(page: u32, list: u32, quadMask: u32) {
  if (quadMask == 0u) {
    return;
  }
  var at = atomicAdd(&casterDraws[list].pairCount, pairCountOf(quadMask));
  for (var remaining = quadMask; remaining != 0u; at++) {
    let taken = takePair(page, remaining);
    drawnQuads[select(arrayLength(&drawnQuads) - 1u - at, at, list == LIST_OPAQUE)] = taken.pair;
    remaining = taken.rest;
  }
  atomicMax(&casterDraws[list].indexCount, min(at, PAIRS_PER_BATCH) * 12u);
  atomicMax(&casterDraws[list].instanceCount, (at + PAIRS_PER_BATCH - 1u) / PAIRS_PER_BATCH);
}

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  if (id.x >= arrayLength(&pages) || pages[id.x].info == 0u) {
    return;
  }
  let page = pages[id.x];
  let placement = placementOf(page.info);
  let surface = surfaceOf(pageKind(page.info));
  if (!casts(placement, surface) || !castsOnDirtyTile(boxOf(page.bounds, placement))) {
    return;
  }
  var casters = 0u;
  for (var index = 0u; index < pageQuadCount(page.info); index++) {
    casters |= u32(castsOnDirtyTile(boxOfQuad(quads[id.x * PAGE_QUADS + index].x, placement, page.bounds))) << index;
  }
  var opaque = select(0u, casters, surface == SURFACE_OPAQUE);
  for (var rest = select(0u, casters, pageKind(page.info) == KIND_CUTOUT); rest != 0u; rest &= rest - 1u) {
    let quad = quads[id.x * PAGE_QUADS + lowestBit(rest)];
    opaque |= u32(isSolidFoliage(quad, placement.direction, placement.scale / view.pixelWidth)) << lowestBit(rest);
  }
  listCasters(id.x, LIST_OPAQUE, opaque);
  listCasters(id.x, LIST_CUTOUT, casters & ~opaque);
}
