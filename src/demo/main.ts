import { readAddress } from '../ui/address.js';
import { Cameras } from '../ui/cameras.js';
import { addCreatures } from './creatures.js';
import { byId } from '../ui/dom.js';
import { Editor } from './editor.js';
import { wireExports } from './export.js';
import { showFailure } from '../ui/messages.js';
import { wireOpening } from './open-files.js';
import { Outlines } from './outlines.js';
import { Palette } from './palette.js';
import { PhotoMode } from './photo-mode.js';
import { placeModel, playModels } from './place-model.js';
import { wirePointer } from './pointer.js';
import { adaptResolution } from '../ui/resolution.js';
import { Session } from './session.js';
import { wireSettings } from './settings.js';
import { wireShortcuts } from './shortcuts.js';
import { showStatus } from './status.js';

const canvas = byId<HTMLCanvasElement>('view');

/** Puts a session on the page. All that is wired here lets go when the session's signal is aborted. */
function show(session: Session): Cameras {
  const { renderer, world, history, signal } = session;
  const cameras = new Cameras(renderer, signal);
  const outlines = new Outlines(renderer);
  const editor = new Editor(session, new Palette(world), cameras, outlines);

  wirePointer(canvas, editor, signal);
  wireShortcuts(editor, cameras, history, signal);
  wireSettings(session, readAddress());
  wireOpening(session, {
    placeModel: (name, frames) => placeModel(name, frames, session, cameras, editor),
    async visit(visit) {
      if (!(await session.close())) return;
      await Session.visit(canvas, visit, readAddress()).then(
        (next) => visit.show(next.renderer, show(next)),
        showFailure,
      );
    },
  });
  wireExports(session, editor, outlines);
  new PhotoMode(session);
  showStatus(renderer);
  playModels(session);
  if (session.metadata.terrain) addCreatures(renderer);
  if (renderer.quality === 'low') adaptResolution(renderer, canvas, signal);
  renderer.start();
  // For the console, and for `waitForSettledFrame`.
  Object.assign(globalThis, { renderer, world });
  return cameras;
}

Session.open(canvas, readAddress()).then(show).catch(showFailure);
