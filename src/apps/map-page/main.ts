// The page that `voxelight bake` puts beside a map's tiles.

import { type Vec3, World } from 'voxelight';
import { openTiles } from 'voxelight/tiles';
import { USUAL_TIMEOUT_SECONDS } from '../../base/download.js';
import type { Manifest } from '../../maps/format/manifest.js';
import { TILES_FOLDER } from '../../maps/format/site.js';
import { Host } from '../../maps/source/host.js';
import { type Address, noteInAddress, readAddress } from '../ui/address.js';
import { byId } from '../ui/dom.js';
import { groundAt, pointAlong } from '../ui/ground.js';
import { showHint } from '../ui/hint.js';
import { say, useLanguage } from '../ui/language.js';
import { attempt, showFailure, tell } from '../ui/messages.js';
import { parsePlace } from '../ui/place.js';
import { poll } from '../ui/poll.js';
import { drawInstruments, showCoordinates } from './instruments.js';
import { Places } from './markers/places.js';
import { wirePointing } from './pointing.js';
import { createRenderer, setUpRenderer } from './scene.js';
import { findSite, patiently, showSwitcher } from './site.js';
import { LANGUAGES, STRINGS } from './strings.js';
import { FlatView } from './views/flat-view.js';
import { SceneView } from './views/scene-view.js';
import type { Focus } from './views/view.js';
import { Views } from './views/views.js';

const REMEMBER_MILLISECONDS = 400;
const REFRESH_SECONDS = 3;
/** The flat map opens on the whole of a small map, and on this many blocks of a large one. */
const [MAX_OPENING_SPAN, LINK_SPAN] = [1024, 160];

async function showMap(): Promise<void> {
  useLanguage(LANGUAGES, STRINGS);
  const address = readAddress();
  const site = await patiently(() => findSite(address.map));
  const { manifest } = site;
  if (manifest.title) document.title = byId('title').textContent = manifest.title;
  document.body.dataset.sky = manifest.surroundings?.sky ?? 'earth';
  showSwitcher(site);

  const [world, host] = [new World(), new Host(new URL(TILES_FOLDER, site.folder), USUAL_TIMEOUT_SECONDS)];
  const draw = (): void => (places.draw(), drawInstruments(views.current));
  const flat = new FlatView(host, manifest, openingFocus(manifest, address), () => views.current === flat && draw());
  const pictures = patiently(() => flat.tiles.follow(manifest));
  // The flat map's requests go out before the work on the 3D view begins.
  const blocks = pictures.then(async () => {
    const tiles = await patiently(() => openTiles(host.folder));
    return { world, tiles, opening: await tiles.attach(world) };
  });
  const onGround = async ({ center: [x, y, z], span }: Focus): Promise<Focus> => {
    const ground = await groundAt(world, x, z, views.scene?.ceiling).catch(() => undefined);
    return { center: [x, ground ?? y, z], span };
  };
  const views: Views = new Views(flat, address.isFlat, onGround, draw);
  const places = new Places(views, host, manifest, site);
  wirePointing(views, places, blocks, [flat.element, byId('view')]);
  wirePlace(views, places, site.maps.length > 1 ? site.map.id : null, () => flat.show(openingFocus(manifest)));
  drawInstruments(flat);
  showHint();

  const creating = pictures.then(() => createRenderer(world, address)).catch((error: Error) => error);
  const [{ tiles, opening }, renderer] = await Promise.all([blocks, creating]);
  poll(async () => {
    await tiles.refresh();
    await flat.tiles.follow(tiles.manifest);
    places.follow(tiles.manifest);
    return REFRESH_SECONDS;
  }, REFRESH_SECONDS);
  if (renderer instanceof Error) return stayFlat(renderer, manifest);

  setUpRenderer(renderer, tiles, opening, address);
  const scene: SceneView = new SceneView(renderer, opening, address, () => views.current === scene && draw());
  const linked = openingFocus(manifest, address);
  if (address.at && !address.camera)
    scene.show(address.at.length === 3 ? linked : await onGround(linked), address.mode ?? 'orbit');
  byId('home').onclick = () => (views.current === scene ? scene.cameras.goHome() : flat.show(openingFocus(manifest)));
  views.addScene(scene);
  // For the console, and for `waitForSettledFrame`.
  Object.assign(globalThis, { renderer, world });
}

function stayFlat(cause: Error, { flat }: Manifest): void {
  if (!flat) throw cause;
  byId('progress').hidden = true;
  const why = isSecureContext ? 'The 3D view needs a browser with WebGPU.' : 'The 3D view needs an https address.';
  tell(`${say('This is the flat map.')} ${say(why)}`);
  // oxlint-disable-next-line no-console -- The visitor gets the short form, and an admin can read the cause here.
  console.info(cause.message);
}

function openingFocus({ camera: { target }, bounds }: Manifest, { at, span, camera }: Partial<Address> = {}): Focus {
  if (camera) {
    const distance = Math.abs(camera.eye[1] - target[1]) / Math.max(0.25, -camera.direction[1]);
    return { center: pointAlong(camera.eye, camera.direction, distance), span: Math.max(LINK_SPAN, distance * 1.4) };
  }
  if (at)
    return {
      center: [at[0] + 0.5, at.length === 3 ? at[1] + 0.5 : target[1], at.at(-1)! + 0.5],
      span: span ?? LINK_SPAN,
    };
  const [width, depth] = [0, 2].map((axis) => bounds.max[axis] - bounds.min[axis]);
  const whole = 1.2 * Math.max(16, depth, (width * innerHeight) / innerWidth);
  const middle = bounds.min.map((low, axis) => (axis === 1 ? target[1] : (low + bounds.max[axis]) / 2)) as Vec3;
  return whole <= MAX_OPENING_SPAN ? { center: middle, span: whole } : { center: target, span: MAX_OPENING_SPAN };
}

/** Shows where the view is, keeps that in the page's address, and goes where the visitor asks. */
function wirePlace(views: Views, places: Places, map: string | null, goHome: () => void): void {
  const note = (): void => {
    showCoordinates(views);
    // Until the visitor moves the flat map, the address keeps the 3D view that it may name.
    noteInAddress({ map, ...(views.linked === views.flat && !views.flat.isTouched ? {} : views.linked.link) });
  };
  note();
  setInterval(note, REMEMBER_MILLISECONDS);
  byId('home').onclick = goHome;
  byId('compass').onclick = () => views.current.faceNorth();
  byId<HTMLFormElement>('go').onsubmit = (event) => {
    event.preventDefault();
    places.followPlayer(undefined);
    attempt(() => views.current.goTo(parsePlace(byId<HTMLInputElement>('place').value)));
  };
}

showMap().catch(showFailure);
