// How dust scatters sunlight, for frames and for photos.

// Air under a roof or a crown holds this many times as much dust.
const INDOOR_DUST = 8.0;
// The air right under a skylight has full sky light, but is indoors if the camera is. That fades over these distances.
const INDOOR_REACH = vec2f(8.0, 32.0);
const FORWARD_SCATTERING = 0.55;

// The phase function of Henyey and Greenstein, over a quarter that is the same in all directions.
fn phaseOf(cosine: f32) -> f32 {
  const G = FORWARD_SCATTERING;
  let spread = 1.0 + G * G - 2.0 * G * cosine;
  return 0.25 * mix((1.0 - G * G) / (spread * sqrt(spread)), 1.0, 0.25);
}
