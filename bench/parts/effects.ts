import type { Renderer, Settings } from 'voxelight';
import { RIVERLANDS_VIEW } from 'voxelight/landscape';
import { checkSamePicture } from '../agreement.js';
import { loadTiles } from '../peers/three-material.js';
import { addShadows } from '../peers/three-shadows.js';
import { ThreePeer } from '../peers/three.js';
import { closeDemoWorld, drawFrame, type Findings, LARGE, openDemoWorld, openRenderer } from '../rig.js';
import { hills, toWorld } from '../scenes.js';
import { race } from '../timing.js';
import { moving, POSES } from './frames.js';

const PLAIN_EFFECTS = ['shadows', 'cloudShadows', 'reflections', 'bloom', 'temporalAntialias', 'farLamps'];
/** These are timed on top of the others, as they read the shadow maps. */
const LIGHT_EFFECTS = ['bounceLight', 'autoExposure', 'lightShafts', 'leafLight', 'relief'];
const EFFECTS = [...PLAIN_EFFECTS, ...LIGHT_EFFECTS];
const only = (...on: string[]): Partial<Settings> =>
  Object.fromEntries(EFFECTS.map((name) => [name, on.includes(name)]));

/** How far the sun moves in a frame, for a day of 20 minutes at 60 frames a second. */
const HOURS_PER_FRAME = 24 / (20 * 60 * 60);

/** Our cascades take turns under a moving sun, so such frames are timed by their mean, over several rounds of turns. */
const MOVING_SUN_ROUNDS = 48;

function moveSun(renderer: Renderer): void {
  renderer.configure({ timeOfDay: renderer.settings.timeOfDay + HOURS_PER_FRAME });
}

/** A frame of the demo at 'medium' with some effects, over one without those. The camera walks forward. */
export async function effects(): Promise<Findings> {
  const renderers = [await openDemoWorld({ quality: 'medium', ...only() }), await openDemoWorld({ quality: 'medium' })];
  const [[x, y, z], target] = RIVERLANDS_VIEW;
  const figures: Findings['figures'] = {};
  const cases = [
    ...PLAIN_EFFECTS.map((name) => ({ name, base: [], added: [name] })),
    { name: 'all', base: [], added: PLAIN_EFFECTS },
    { name: 'movingSun', base: [], added: ['shadows'] },
    ...LIGHT_EFFECTS.map((name) => ({ name, base: PLAIN_EFFECTS, added: [name] })),
    { name: 'allLight', base: PLAIN_EFFECTS, added: LIGHT_EFFECTS },
  ];
  for (const { name, base, added } of cases) {
    renderers[0].configure(only(...base));
    renderers[1].configure(only(...base, ...added));
    for (const renderer of renderers) {
      renderer.camera.lookAt(...RIVERLANDS_VIEW);
      await renderer.settled();
      await renderer.capture();
    }
    const [without, withIt] = renderers.map((renderer) =>
      moving(
        (frame) => [[x, y, z - frame * 0.1], target],
        (pose) => (name === 'movingSun' && moveSun(renderer), drawFrame(renderer, pose)),
      ),
    );
    const [measure, rounds] = name === 'movingSun' ? (['mean', MOVING_SUN_ROUNDS] as const) : (['total', 9] as const);
    const timings = await race({ without, withIt }, rounds);
    figures[`${name}.factor`] = timings.withIt[measure] / timings.without[measure];
    figures[`${name}.drawCalls`] = (await renderers[1].stats()).drawCalls;
    if (base.length === 0) figures.withoutMs = timings.without.total;
  }
  renderers.forEach(closeDemoWorld);
  return { figures };
}

/**
 * The hills with sun shadows. Under a still sun both sides keep their maps, and under a moving one the peer draws all of
 * its maps in each frame.
 */
export async function shadows(): Promise<Findings> {
  const volume = hills(512);
  const three = new ThreePeer(LARGE, await loadTiles());
  const scene = three.build(volume, 64);
  const followCamera = addShadows(three, scene, 800);
  const world = toWorld(volume);
  const open = (): Promise<Renderer> => openRenderer(world, { shadows: true }, LARGE);
  const [renderer, underMovingSun] = [await open(), await open()];
  const findings: Required<Findings> = { ratios: {}, figures: {} };
  for (const [view, poseAt] of Object.entries(POSES)) {
    const peerWith = (autoUpdate: boolean) =>
      moving(poseAt, (pose) => {
        three.renderer.shadowMap.autoUpdate = autoUpdate;
        return three.frame(scene, pose, followCamera);
      });
    for (const each of [renderer, underMovingSun]) {
      each.camera.lookAt(...poseAt(0));
      await each.settled();
    }
    const picture = await renderer.capture();
    await peerWith(true)();
    const pictureDifference = checkSamePicture(picture, three.picture());
    const ours = moving(poseAt, (pose) => drawFrame(renderer, pose));
    const oursMovingSun = moving(poseAt, (pose) => (moveSun(underMovingSun), drawFrame(underMovingSun, pose)));
    const still = await race({ peer: peerWith(false), ours }, 5, 2);
    const turning = await race({ peer: peerWith(true), ours: oursMovingSun }, MOVING_SUN_ROUNDS / 2, 2);
    const name = view === 'above' ? 'Above' : 'Ground';
    findings.ratios[`shadows${name}`] = still.peer.total / still.ours.total;
    findings.ratios[`movingSun${name}`] = turning.peer.mean / turning.ours.mean;
    for (const side of ['peer', 'ours'] as const) {
      findings.figures[`${view}.${side}Ms`] = still[side].total;
      findings.figures[`${view}.${side}MovingSunMs`] = turning[side].mean;
    }
    findings.figures[`${view}.pictureDifference`] = pictureDifference;
  }
  renderer.destroy();
  underMovingSun.destroy();
  three.dispose();
  return findings;
}
