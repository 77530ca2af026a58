// The light stages for lamps: `Cells` is a row in each of red, green and blue, spread together.

const IS_SKY = false;
const FIRST_CHANNEL = 0u;
const CHANNEL_COUNT = 3u;

fn anyChannel(cells: Cells) -> u32 {
  return cells.r | cells.g | cells.b;
}

fn inChannel(row: u32, channel: u32) -> Cells {
  return select(Cells(0u), Cells(row), Cells(channel) == Cells(0u, 1u, 2u));
}

fn channelOf(cells: Cells, channel: u32) -> u32 {
  return cells[channel];
}
