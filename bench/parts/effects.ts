import type { Settings } from 'voxelight';
import { RIVERLANDS_VIEW } from 'voxelight/landscape';
import { checkSamePicture } from '../agreement.js';
import { loadTiles } from '../peers/three-material.js';
import { addShadows } from '../peers/three-shadows.js';
import { ThreePeer } from '../peers/three.js';
import { closeDemoWorld, drawFrame, type Findings, LARGE, openDemoWorld, openRenderer } from '../rig.js';
import { hills, toWorld } from '../scenes.js';
import { race } from '../timing.js';
import { moving, POSES } from './frames.js';

const EFFECTS = ['shadows', 'cloudShadows', 'reflections', 'bloom', 'temporalAntialias', 'farLamps'] as const;
const only = (...on: string[]): Partial<Settings> =>
  Object.fromEntries(EFFECTS.map((name) => [name, on.includes(name)]));

/** A frame of the demo at 'medium' with each effect, and with all, over one with none. The camera walks forward. */
export async function effects(): Promise<Findings> {
  const renderers = [await openDemoWorld({ quality: 'medium', ...only() }), await openDemoWorld({ quality: 'medium' })];
  const [[x, y, z], target] = RIVERLANDS_VIEW;
  const figures: Findings['figures'] = {};
  for (const name of [...EFFECTS, 'all']) {
    renderers[1].configure(name === 'all' ? only(...EFFECTS) : only(name));
    for (const renderer of renderers) {
      renderer.camera.lookAt(...RIVERLANDS_VIEW);
      await renderer.settled();
      await renderer.capture();
    }
    const [without, withIt] = renderers.map((renderer) =>
      moving(
        (frame) => [[x, y, z - frame * 0.1], target],
        (pose) => drawFrame(renderer, pose),
      ),
    );
    const timings = await race({ without, withIt });
    figures[`${name}.factor`] = timings.withIt.total / timings.without.total;
    figures.withoutMs = timings.without.total;
  }
  renderers.forEach(closeDemoWorld);
  return { figures };
}

/** The hills with sun shadows. three.js is timed with its maps following the camera, and with them frozen. */
export async function shadows(): Promise<Findings> {
  const volume = hills(512);
  const three = new ThreePeer(LARGE, await loadTiles());
  const scene = three.build(volume, 64);
  const followCamera = addShadows(three, scene, 800);
  const renderer = await openRenderer(toWorld(volume), { shadows: true }, LARGE);
  const findings: Required<Findings> = { ratios: {}, figures: {} };
  for (const [view, poseAt] of Object.entries(POSES)) {
    const peerWith = (autoUpdate: boolean) =>
      moving(poseAt, (pose) => {
        three.renderer.shadowMap.autoUpdate = autoUpdate;
        return three.frame(scene, pose, followCamera);
      });
    renderer.camera.lookAt(...poseAt(0));
    await renderer.settled();
    const picture = await renderer.capture();
    await peerWith(true)();
    const pictureDifference = checkSamePicture(picture, three.picture());
    const ours = moving(poseAt, (pose) => drawFrame(renderer, pose));
    const timings = await race({ peer: peerWith(true), frozenPeer: peerWith(false), ours }, 5, 2);
    findings.ratios[view === 'above' ? 'shadowsAbove' : 'shadowsGround'] = timings.peer.total / timings.ours.total;
    for (const [side, { total }] of Object.entries(timings)) findings.figures[`${view}.${side}Ms`] = total;
    findings.figures[`${view}.pictureDifference`] = pictureDifference;
  }
  renderer.destroy();
  three.dispose();
  return findings;
}
