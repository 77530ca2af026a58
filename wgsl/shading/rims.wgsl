// At a convex edge, a quad's dilated rim sticks out in front of the face that goes on from that edge. The edge moves by
// too little to see, unless glass ends there too: a sunlit window sill would then peep out from under its pane as a
// dotted line. So a pixel on such a rim is shaded as the face that is really there.

// import shading/smooth-light

fn aroundEdge(point: ShadingPoint) -> ShadingPoint {
  var turned = point;
  if (!point.isOnQuad) {
    // The point has been clamped to its quad, so it lies against the wall of its cell that the pixel is beyond.
    let fromCenter = (fract(point.local) - 0.5) * vec3f(1u - normalAxis(point.direction));
    let isBeyond = (abs(fromCenter) > vec3f(0.5 - 2.0 * MARGIN)) & (fromCenter * rayTo(point.relative) < vec3f(0.0));
    let axis = select(select(2u, 1u, isBeyond.y), 0u, isBeyond.x);
    let direction = axis * 2u + u32(fromCenter[axis] < 0.0);
    let beside = vec3i(floor(point.local)) + normalOf(direction);
    let lookup = slots[point.slot].around[aroundIndex(beside)];
    let isOpen = (lookup.x != OTHER_LOD) & (cellLight(lookup, beside).opaque == 0.0);
    if (any(isBeyond) & isOpen & isOpaqueCube(point.voxel) & (slots[point.slot].lod == 0u)) {
      turned.direction = direction;
      turned.normal = vec3f(normalOf(direction));
    }
  }
  return turned;
}
