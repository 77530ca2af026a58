import type { Box } from 'voxelight';
import { writeGlb, writeVox, writeWorld } from 'voxelight/formats';
import { byId, download, downloadPicture } from '../ui/dom.js';
import type { Editor } from './editor.js';
import { attempt, tell } from '../ui/messages.js';
import type { Outlines } from './outlines.js';
import type { Session } from './session.js';

const MAX_BOX_CELLS = 2 ** 26;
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

async function exportBox({ world, renderer, name }: Session, box: Box, format: string): Promise<void> {
  if ([0, 1, 2].reduce((cells, axis) => cells * (box.max[axis] - box.min[axis]), 1) > MAX_BOX_CELLS) {
    throw new Error('The box has more than 64 million cells. Select a smaller one.');
  }
  if (format === 'glb') return download(await writeGlb(await renderer.readMesh(box, { closed: true })), `${name}.glb`);
  await world.load(box);
  const model = world.copy(box);
  world.unload(box);
  download(writeVox(model, { blockColor: (voxel) => renderer.averageColorOf(voxel), onWarning: tell }), `${name}.vox`);
}

/** At the screen's full resolution, whatever the view runs at. */
async function savePicture({ renderer, name }: Session): Promise<void> {
  const { pixelRatio } = renderer.settings;
  renderer.configure({ pixelRatio: devicePixelRatio });
  const image = await renderer.capture().finally(() => renderer.configure({ pixelRatio }));
  await downloadPicture(image, `${name}.png`);
}
