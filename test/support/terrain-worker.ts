import { rgb, serveTerrain } from 'voxelight';

// The worker's name says how it misbehaves at x = 40.
serveTerrain({
  column(x, z, out) {
    if (x === 40 && z === 0 && self.name === 'hangs') for (;;);
    if (x === 40 && z === 0 && self.name === 'dies') reportError(new Error('it died'));
    out.fillTo(5, rgb(0, 200, 0));
  },
});
