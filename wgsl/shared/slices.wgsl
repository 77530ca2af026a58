// A mesh job's faces are laid out as slices: for each direction, 32 layers of 32 rows, with u along the bits.

// import shared/bits
// import shared/directions

fn sliceIndex(job: u32, direction: u32, layer: u32) -> u32 {
  return job * SLICES_PER_CHUNK + direction * CHUNK_SIZE + layer;
}

// The first run in `faces`: neighbouring faces up to the next gap or break.
fn firstRun(faces: u32, breaks: u32) -> u32 {
  let start = faces & (0u - faces);
  let joined = (faces & ~breaks) | start;
  // Adding the start bit carries through the run and no further.
  return joined & ~(joined + start);
}
