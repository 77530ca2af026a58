import { shadows } from './parts/effects.js';
import { forest } from './parts/forest.js';
import { frames } from './parts/frames.js';
import { load } from './parts/load.js';
import { bake, map } from './parts/maps.js';
import { otherScenes } from './parts/other-scenes.js';
import { regionRead, saves } from './parts/saves.js';
import { download, shaders, startUp } from './parts/start-up.js';
import { OWN_PARTS, type Parts } from './suite.js';

/** All parts. The further ones need WebGL for three.js, or a page that `in-browser.ts` has given its functions. */
export const BROWSER_PARTS: Parts = {
  forest,
  frames,
  load,
  shadows,
  otherScenes,
  ...OWN_PARTS,
  startUp,
  download,
  shaders,
  regionRead,
  saves,
  bake,
  map,
};
