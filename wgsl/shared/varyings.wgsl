// What the vertex shader hands to the fragment shaders.

struct Varyings {
  @builtin(position) @invariant clip: vec4f,
  // In cells, from the chunk's minimum corner.
  @location(0) local: vec3f,
  // The quad's two words, and its page's slot and placement.
  @location(1) @interpolate(flat, either) quad: vec4u,
}

// Set in the placement of a plant's quads, above the page's own fields.
const PLANT = 1u << 31u;
