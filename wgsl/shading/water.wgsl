// Water's view of the solid scene: screen-space reflections, and the bed, refracted and dimmed by the depth.

// import shading/translucent
// import visibility/visibility-buffer

@bind var depth: DepthTexture;
// The picture before anything translucent was drawn.
@bind var solidColor: texture_2d<f32>;

const REFLECTION_STEPS = 14;
const REFINING_STEPS = 4;
// A bed this deep gets no sky light. Far rings know no greater depth, so near ones use none either.
const MAX_DEPTH = 8.5;

fn solidDepthAt(pixel: vec2f) -> f32 {
  return textureLoad(depth, vec2i(pixel), 0);
}

// x and y in pixels, and depth. It is linear along a ray's line on the screen.
fn onScreen(relative: vec3f) -> vec3f {
  let clip = view.clipFromRelative * vec4f(relative, 1.0);
  return vec3f((clip.xy / clip.w * vec2f(0.5, -0.5) + 0.5) * vec2f(view.size), clip.z / clip.w);
}

// Marches a ray through the depth buffer. Alpha is the result's confidence, and is 0 where the ray finds only sky.
fn reflectedLand(relative: vec3f, direction: vec3f) -> vec4f {
  let start = onScreen(relative);
  let isLeaving = dot(direction, rayThrough(vec2f(view.size) * 0.5)) > 0.05;
  let line = onScreen(relative + direction * select(0.0, view.maxDistance, isLeaving)) - start;
  let room = select(start.xy, vec2f(view.size) - start.xy, line.xy > vec2f(0.0)) / max(abs(line.xy), vec2f(1e-3));
  let whole = line * (min(1.0, min(room.x, room.y)) * 0.999);

  // The steps are short near the water, where a bank meets its own reflection.
  var before = 0.0;
  var behind = 0.0;
  for (var step = 1; (step <= REFLECTION_STEPS) & (behind == 0.0); step++) {
    let share = f32(step * step) / f32(REFLECTION_STEPS * REFLECTION_STEPS);
    let at = start + whole * share;
    let solid = solidDepthAt(at.xy);
    // A surface nearer to the camera than the water only hides the ray, and does not stop it.
    if ((solid > at.z) & (solid < start.z)) {
      behind = share;
    } else {
      before = share;
    }
  }
  for (var step = 0; (step < REFINING_STEPS) & (behind > 0.0); step++) {
    let middle = (before + behind) * 0.5;
    let at = start + whole * middle;
    let solid = solidDepthAt(at.xy);
    let isBehind = (solid > at.z) & (solid < start.z);
    before = select(middle, before, isBehind);
    behind = select(behind, middle, isBehind);
  }
  let hit = start.xy + whole.xy * behind;
  let fromTop = saturate(hit.y / f32(view.size.y) * 12.0);
  // A ray that nearly leaves the picture at a side fades, as the next one finds nothing.
  let fromSide = saturate(select(hit.x, f32(view.size.x) - hit.x, line.x > 0.0) / max(abs(hit.x - start.x), 1e-3));
  return textureLoad(solidColor, vec2i(hit), 0) * (fromTop * fromSide * f32((behind > 0.0) & isLeaving));
}

// The depth of the water in blocks. A far cell of water is as deep as it is wide, so there the depth comes from the
// shade that its bed carries.
fn waterDepthAt(point: ShadingPoint, pixel: vec2f) -> f32 {
  let measured = point.relative.y - pointIn(pixel, aheadAt(solidDepthAt(pixel))).y;
  let index = quadAt(pixel, 0u);
  let bed = quads[index].y;
  let isCoarse = (index != 0u) & isBlock(bed) & (slots[pageSlot(pages[index >> PAGE_SHIFT].info)].lod > 0u);
  return clamp(select(measured, 1.0 + f32(bakedShadeOf(bed)) * 0.5, isCoarse), 0.0, MAX_DEPTH);
}

// The pixel that the waves refract the view to. It is never one whose surface stands in front of the water.
fn refractedPixel(layer: TranslucentPoint, pixel: vec3f) -> vec2f {
  let relative = layer.point.relative;
  let shift = vec3f(layer.normal.x, 0.0, layer.normal.z) * min(waterDepthAt(layer.point, pixel.xy), 2.5) * 0.9;
  let moved = pixel.xy + onScreen(relative + shift).xy - onScreen(relative).xy;
  let bent = clamp(moved, vec2f(0.5), vec2f(view.size) - 0.5);
  return select(pixel.xy, bent, solidDepthAt(bent) < pixel.z);
}
