import { describeCamera, noteInAddress, readAddress } from '../ui/address.js';
import { Cameras } from '../ui/cameras.js';
import { byId } from '../ui/dom.js';
import { showHint } from '../ui/hint.js';
import { keepKeysOnCanvas } from '../ui/keys.js';
import { showFailure } from '../ui/messages.js';
import { adaptResolution } from '../ui/resolution.js';
import { addCreatures } from './creatures.js';
import { Editor } from './editor.js';
import { wireExports } from './export.js';
import { wireOpening } from './open-files.js';
import { Outlines } from './outlines.js';
import { Palette } from './palette.js';
import { PhotoMode } from './photo-mode.js';
import { placeModel, playModels } from './place-model.js';
import { wirePointer } from './pointer.js';
import { Session } from './session.js';
import { wireSettings } from './settings.js';
import { wireShortcuts } from './shortcuts.js';
import { showStatus } from './status.js';
import type { Visit } from './visit.js';

const REMEMBER_MILLISECONDS = 500;

const canvas = byId<HTMLCanvasElement>('view');

/** Puts a session on the page. Aborting the session's signal removes every listener that is added here. */
function show(session: Session): Cameras {
  const { renderer, world, edits, signal } = session;
  const cameras = new Cameras(renderer, signal);
  const outlines = new Outlines(renderer);
  const editor = new Editor(session, new Palette(world), cameras, outlines);

  wirePointer(canvas, editor, signal);
  wireShortcuts(editor, cameras, edits, signal);
  wireSettings(session, (quality) => changeQuality(session, cameras, quality));
  wireOpening(session, {
    placeModel: (name, frames) => placeModel(name, frames, session, cameras, editor),
    async visit(visit) {
      if (await session.close()) await showVisit(visit).then(() => visit.arrive(), showFailure);
    },
  });
  wireExports(session, editor, outlines);
  new PhotoMode(session, editor);
  showStatus(renderer);
  playModels(session);
  if (session.metadata.terrain) addCreatures(renderer);
  if (renderer.quality === 'low') adaptResolution(renderer, canvas, signal);
  cameras.openingView = session.views.opening;
  document.title = `${session.name} · Voxelight`;
  renderer.start();
  // For the console, and for `waitForSettledFrame`.
  Object.assign(globalThis, { renderer, world });
  return cameras;
}

async function showVisit(visit: Visit): Promise<Cameras> {
  const session = await Session.visit(canvas, visit);
  const cameras = show(session);
  visit.show(session.renderer, cameras);
  return cameras;
}

/**
 * A change of quality needs a new renderer. A visit replaces its renderer in place, as its files would not survive a
 * reload.
 */
async function changeQuality(old: Session, { mode }: Cameras, quality: string | null): Promise<void> {
  if (!old.visit) return old.leave({ quality });
  const { camera } = old.renderer;
  noteInAddress({ quality });
  old.closeRenderer();
  const cameras = await showVisit(old.visit);
  cameras.start(old.visit.view, { mode, camera: { eye: camera.position, direction: camera.direction } });
}

/** Keeps the view in the address, and with the saved world. */
function remember(session: Session, cameras: Cameras): void {
  const note = (): void => {
    if (session.store) session.store.metadata = session.metadata;
    const mode = cameras.mode === 'orbit' ? null : cameras.mode;
    noteInAddress({ mode, camera: describeCamera(session.renderer.camera) });
  };
  note();
  const timer = setInterval(note, REMEMBER_MILLISECONDS);
  session.signal.addEventListener('abort', () => clearInterval(timer));
}

async function start(): Promise<void> {
  const session = await Session.open(canvas);
  const cameras = show(session);
  const { last, opening } = session.views;
  const address = readAddress();
  // A view that was saved with the world has a direction, but no point to circle.
  const direction = Array.from(last.target, (value, axis) => value - last.eye[axis]);
  const saved = last === opening ? undefined : { eye: last.eye, direction };
  cameras.start(opening, { mode: address.mode, camera: address.camera ?? saved });
  remember(session, cameras);
  keepKeysOnCanvas();
  showHint();
}

start().catch(showFailure);
