// The scratch memory that the meshing stages hand on to each other. Each job has eleven planes of 32³ bits:
//
//   0 to 5    the visible faces, for each direction
//   6 to 8    the breaks along x, y and z: the cells whose voxel differs from the one before
//   9 and 10  the breaks along y and z again, transposed for the faces towards ±x
//
// Rows are in a chunk's order and run along x. After transpose-faces, those of planes 0, 1, 9 and 10 run along z.
//
// A job for shapes has no bits there. It keeps a number for each row in the first six planes: see shape-faces.

// import meshing/layouts

const BREAKS_X = 6u;
const BREAKS_Y = 7u;
const BREAKS_Z = 8u;
// From a plane of breaks to its transposed copy.
const TRANSPOSED = 2u;

// Marks a row without quads, in place of the index of its first shape quad.
const NO_QUADS = 0xffffffffu;

// In words.
fn planeStart(job: u32, plane: u32) -> u32 {
  return (job * PLANES_PER_JOB + plane) * CHUNK_ROWS;
}
