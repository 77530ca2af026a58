import { writeWorld } from 'voxelight/formats';
import { byId, download, downloadPicture } from '../ui/dom.js';
import { attempt } from '../ui/messages.js';
import type { Editor } from './editor.js';
import { exportBox } from './export-box.js';
import type { Outlines } from './outlines.js';
import type { Session } from './session.js';

/** Without a selection, the box is this far each way from what the camera looks at. */
const USUAL_REACH = 16;

export function wireExports(session: Session, editor: Editor, outlines: Outlines): void {
  const { world, renderer, name } = session;
  const dialog = byId<HTMLDialogElement>('export-dialog');
  const form = byId<HTMLFormElement>('export-box');
  const [from, to] = ['from', 'to'].map((field) => [...form.querySelectorAll<HTMLInputElement>(`[name=${field}]`)]);

  byId('export').onclick = () => {
    const { position, direction } = renderer.camera;
    const center = world.raycast(position, direction, 1000, { props: false })?.cell ?? position.map(Math.floor);
    for (let axis = 0; axis < 3; axis++) {
      from[axis].valueAsNumber = editor.selection?.min[axis] ?? center[axis] - USUAL_REACH;
      to[axis].valueAsNumber = (editor.selection?.max[axis] ?? center[axis] + USUAL_REACH) - 1;
    }
    dialog.showModal();
  };
  byId('export-world').onclick = () => {
    dialog.close();
    attempt(() => download(writeWorld(world, session.metadata), `${name}.voxelight`), 'Export');
  };
  form.onsubmit = (event) => {
    event.preventDefault();
    dialog.close();
    const ends = (pick: typeof Math.min): number[] =>
      from.map((input, axis) => pick(input.valueAsNumber, to[axis].valueAsNumber));
    const box = { min: ends(Math.min), max: ends(Math.max).map((value) => value + 1) };
    attempt(() => exportBox(session, box, (event.submitter as HTMLButtonElement).value), 'Export');
  };
  byId('photo').onclick = () => attempt(() => outlines.hiddenWhile(() => savePicture(session)));
}

/** Saves a picture at the screen's full resolution, whatever the resolution of the view. */
async function savePicture({ renderer, name }: Session): Promise<void> {
  const { pixelRatio } = renderer.settings;
  renderer.configure({ pixelRatio: devicePixelRatio });
  const image = await renderer.capture().finally(() => renderer.configure({ pixelRatio }));
  await downloadPicture(image, `${name}.png`);
}
