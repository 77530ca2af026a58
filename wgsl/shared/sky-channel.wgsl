// The light stages for the sky: `Cells` is one row.

const IS_SKY = true;
const FIRST_CHANNEL = 3u;
const CHANNEL_COUNT = 1u;

fn anyChannel(cells: Cells) -> u32 {
  return cells;
}

fn inChannel(row: u32, channel: u32) -> Cells {
  return row;
}

fn channelOf(cells: Cells, channel: u32) -> u32 {
  return cells;
}
