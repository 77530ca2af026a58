// The daylight that the flood fill lacks: the shadows of blocks, props and clouds, and the shade under overhangs.

// import shading/clouds
// import shading/illumination
// import shading/liquid-optics
// import shadows/sample-shadows

@bind var cloudMap: texture_2d<f32>;
@bind var linearSampler: sampler;

// The level of sky light that comes in from the sides under an overhang, however wide that is.
const SKY_UNDER_COVER = 0.56;

// Far rings have no flood fill, and near ones lose all their sky light 15 blocks in from the edge of a cover. The cover
// map takes both to the same level. Low covers, such as roofs and caves, stay dark until the far rings are near.
fn skyUnder(cover: Cover, sky: f32, distance: f32, isFar: bool) -> f32 {
  let isRoomy = max(smoothstep(6.0, 16.0, cover.clearance), smoothstep(0.4, 1.0, distance / shadows.detailDistance));
  let near = max(sky, SKY_UNDER_COVER * saturate(cover.share * 4.0) * isRoomy * shadows.outdoors);
  return select(near, min(sky, mix(1.0, SKY_UNDER_COVER, cover.share)), isFar);
}

// Towards the edge of the map, which is deep in the haze, the shadows fade out.
fn sunBetweenClouds(relative: vec3f) -> f32 {
  let place = (cloudPlace(relative, atmosphere.lightDirection) - atmosphere.cloudMapCenter) / f32(CLOUD_MAP_CELLS);
  let thickness = textureSampleLevel(cloudMap, linearSampler, place + 0.5, 0.0).r;
  return sunThrough(thickness * saturate((0.5 - max(abs(place.x), abs(place.y))) * 8.0));
}

fn inDaylight(flooded: Light, relative: vec3f, normal: vec3f, isShaded: bool, isFar: bool) -> Light {
  var light = flooded;
  var unshadowed = 1.0;
  if (HAS_SHADOWS && shadows.cascadeCount > 0u) {
    let cover = coverAbove(relative, normal);
    light.sky = skyUnder(cover, flooded.sky, length(relative), isFar);
    // Water casts no shadow, and dims the sun by the sky light that it takes. Under a cover, the shadow map decides,
    // except deep in the ground, whose far side may not be loaded. In a model, it always does.
    let sunUnderCover = saturate(cover.share * 4.0) * max(shadows.outdoors, saturate(flooded.sky * 4.0));
    let reaching = max(max(flooded.sun, sunUnderCover), step(0.5, atmosphere.minSky));
    unshadowed = unshadowedShare(relative, normal, isShaded);
    light.sun = reaching * unshadowed;
    if (HAS_BOUNCE) {
      // Where the patches have cast rays to the sun, those know better.
      let guessed = reaching * (1.0 - light.sunTint.a);
      light.sun = (guessed + light.sunTint.a) * unshadowed;
      light.sunTint = vec4f((guessed + light.sunTint.rgb) / max(guessed + light.sunTint.a, 1e-4), 1.0);
    }
  }
  if (HAS_CLOUD_SHADOWS && atmosphere.cloudShade > 0.0) {
    light.sun *= sunBetweenClouds(relative);
  }
  if (HAS_SUBMERGED && atmosphere.isSubmerged != 0u && relative.y < atmosphere.liquidDepth) {
    // The flood fill and the rays lose light in water far faster than a swimmer's eye does.
    let daylight = exp2((relative.y - atmosphere.liquidDepth) * atmosphere.liquidAbsorption) * atmosphere.liquidOpenness;
    light.sun = max(light.sun, unshadowed * atmosphere.liquidOpenness);
    light.sunTint = vec4f(sunUnderLiquid(relative), 1.0);
    let ambient = atmosphere.ambientLight * daylight * (0.55 + 0.25 * normal.y);
    light.traced = vec4f(max(light.traced.rgb, ambient), max(light.traced.a, atmosphere.liquidOpenness));
  }
  return light;
}
