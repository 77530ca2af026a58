import { readAddress } from './address.js';
import { Cameras } from './cameras.js';
import { addCreatures } from './creatures.js';
import { byId } from './dom.js';
import { Editor } from './editor.js';
import { wireExports } from './export.js';
import { wireOpening } from './open-files.js';
import { Outlines } from './outlines.js';
import { Palette } from './palette.js';
import { placeModel, playModels } from './place-model.js';
import { wirePointer } from './pointer.js';
import { adaptResolution } from './resolution.js';
import { Session } from './session.js';
import { wireSettings } from './settings.js';
import { wireShortcuts } from './shortcuts.js';
import { showStatus } from './status.js';

async function start(): Promise<void> {
  const canvas = byId<HTMLCanvasElement>('view');
  const address = readAddress();
  const session = await Session.open(canvas, address);
  const { renderer, world, history } = session;
  const cameras = new Cameras(renderer);
  const outlines = new Outlines(renderer);
  const editor = new Editor(session, new Palette(world), cameras, outlines);

  wirePointer(canvas, editor);
  wireShortcuts(editor, cameras, history);
  wireSettings(session, address);
  wireOpening(session, (name, frames) => placeModel(name, frames, session, cameras, editor));
  wireExports(session, editor, outlines);
  showStatus(renderer);
  playModels(session);
  if (session.metadata.terrain) addCreatures(renderer);
  if (renderer.quality === 'low') adaptResolution(renderer, canvas);
  renderer.start();
  // For the console, and for `waitForSettledFrame`.
  Object.assign(globalThis, { renderer, world });
}

start().catch((error: Error) => {
  const failure = byId('failure');
  failure.querySelector('p')!.textContent = error.message;
  failure.hidden = false;
});
