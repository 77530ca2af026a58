// The lighting model: from light levels and ambient occlusion to the colour of a surface.

// import lighting/layouts
// import materials/materials
// import shading/atmosphere

struct Light {
  // Interpolated levels, scaled to run from 0 to 1.
  lamps: vec3f,
  sky: f32,
  // One less the ambient occlusion.
  openness: f32,
  // The fraction of the sun's or the moon's light that arrives.
  sun: f32,
  // The irradiance from the patches, and the sun's transmittance through glass and water. Each is premultiplied by its last
  // component, which says how far it is known.
  traced: vec4f,
  sunTint: vec4f,
  // The fraction of `lamps` that the patches leave to the flood fill.
  lampShare: f32,
}

// From the four levels of the flood fill alone. The sun reaches wherever there is nearly full sky light.
fn floodedLight(levels: vec4f, openness: f32) -> Light {
  return Light(levels.rgb, levels.a, openness, sunShare(levels.a), vec4f(0.0), vec4f(0.0), 1.0);
}

// Without bounce light, the least irradiance of any surface, so that a cave is dark but not blank.
const DARKEST = vec3f(0.010, 0.011, 0.016);
const HOLLOW_LIGHT = vec3f(0.56, 0.48, 0.4);
const LAMP_STRENGTH = 1.9;
const GLOW_STRENGTH = 1.7;
const GROUND_ALBEDO = 0.2;

const OCCLUSION_STRENGTH = 0.95;

// Ambient occlusion at `t` cells from a face's centre. `filled` says which of the three cells at the nearest corner are
// filled: the one along u, the one along v, and the diagonal one.
fn blockedShare(filled: vec3f, t: vec2f) -> f32 {
  // Easing hides where the shadow starts.
  let eased = t * t * (3.0 - 2.0 * t);
  let shadows = vec3f(filled.xy, max(filled.z, filled.x * filled.y));
  let weights = vec3f(eased.x * (1.0 - eased.y), (1.0 - eased.x) * eased.y, eased.x * eased.y);
  return OCCLUSION_STRENGTH * dot(shadows, weights);
}

// The flood fill's guess at the light from the sky and from other surfaces.
fn floodedAmbient(sky: f32, normal: vec3f, sides: f32) -> vec3f {
  // A face that looks sideways or down also gets the sunlight that the ground reflects.
  let fromGround = atmosphere.directLight * (GROUND_ALBEDO * atmosphere.lightDirection.y * (0.5 - 0.5 * normal.y));
  let leaning = 1.0 + dot(atmosphere.skyLean, normal.xz) * 0.6;
  return (atmosphere.ambientLight * sides + fromGround) * (leaning * skyBrightness(max(sky, atmosphere.minSky)));
}

fn illumination(light: Light, normal: vec3f) -> vec3f {
  // Faces differ a little by direction even in flat light, as the edges of a block would otherwise not show.
  let sides = 0.76 + 0.24 * normal.y + 0.06 * (abs(normal.z) - abs(normal.x));
  var ambient = floodedAmbient(light.sky, normal, sides);
  var sun = atmosphere.directLight * (saturate(dot(normal, atmosphere.lightDirection)) * light.sun);
  if (HAS_BOUNCE || HAS_SUBMERGED) {
    // `minSkyLight` fills a hollow with a warm light, like that of many more bounces.
    let fill = HOLLOW_LIGHT * atmosphere.ambientLight * (skyBrightness(atmosphere.minSky) * light.traced.a);
    ambient = ambient * (1.0 - light.traced.a) + sqrt(light.traced.rgb * light.traced.rgb + fill * fill);
    sun *= 1.0 - light.sunTint.a + light.sunTint.rgb;
  }
  let daylight = ambient + sun + DARKEST * (sides * atmosphere.darkestShare);
  if (!HAS_LAMP_LIGHT) {
    return daylight * light.openness;
  }
  let lamps = light.lamps * light.lamps * light.lamps * (LAMP_STRENGTH * (0.5 + 0.5 * sides) * light.lampShare);
  // Lamps matter less where the day is bright, as they do to an eye that has adapted to it.
  return (daylight + lamps * (1.0 / (1.0 + 3.0 * daylight.g))) * light.openness;
}

// A voxel that gives light, or a face that glows, shows at least its own colour, and its bright parts more.
// `added` is any further irradiance, such as that of the moving lights.
fn shade(albedo: vec3f, voxel: u32, rules: u32, light: Light, added: vec3f, normal: vec3f) -> vec3f {
  let falling = illumination(light, normal) + added * light.openness;
  if (!HAS_LAMP_LIGHT) {
    return albedo * falling;
  }
  let given = bytesOf(materials[materialIndex(voxel)].light).rgb;
  let level = f32(max(max(glowOf(voxel), rulesGlow(rules)), max(given.r, max(given.g, given.b)))) / f32(MAX_LIGHT);
  let brightness = max(albedo.r, max(albedo.g, albedo.b));
  let glow = level * GLOW_STRENGTH * (0.5 + 0.5 * brightness);
  return albedo * select(falling, max(min(falling, vec3f(1.0)), vec3f(glow)), level > 0.0);
}
