import type { Box } from 'voxelight';
import { writeWorld } from 'voxelight/formats';
import type { BlockSet } from 'voxelight/minecraft';
import { exportBox } from '../builds/export-box.js';
import type { ExportFormat } from '../builds/formats.js';
import { byId, download, downloadPicture } from '../ui/dom.js';
import { attempt, tell } from '../ui/messages.js';
import type { Editor } from './editor.js';
import type { Outlines } from './outlines.js';
import type { Session } from './session.js';
import { study } from './study.js';
import { saveTurntable } from './turntable.js';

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
    const { value } = event.submitter as HTMLButtonElement;
    if (value === 'study') attempt(() => study(session, editor, box), 'Study');
    else attempt(() => saveBox(session, box, value as ExportFormat), 'Export');
  };
  byId<HTMLFormElement>('turntable').onsubmit = (event) => {
    event.preventDefault();
    dialog.close();
    const isTraced = byId<HTMLSelectElement>('turntable-look').value === 'traced';
    attempt(() => outlines.hiddenWhile(() => saveTurntable(session, editor.selection, isTraced)), 'Turntable');
  };
  byId('photo').onclick = () => attempt(() => outlines.hiddenWhile(() => savePicture(session)));
}

async function saveBox({ world, renderer, name, visit }: Session, box: Box, format: ExportFormat): Promise<void> {
  const onWarning = (text: string): void => void tell(text, { OK() {} });
  const bytes = await exportBox(world, box, {
    format,
    name,
    blocks: byId<HTMLSelectElement>('export-blocks').value as BlockSet,
    dither: byId<HTMLInputElement>('export-dither').checked,
    colorOfBlock: (block) => renderer.averageColorOf(block)!,
    renderer,
    onWarning,
  });
  download(bytes, `${name}.${format}`);
  if (visit && format !== 'vox' && format !== 'glb')
    onWarning('Signs and banners are kept, but not what chests and the like hold. "voxelight convert" keeps that too.');
}

/** Saves a picture at the screen's full resolution, whatever the resolution of the view. */
async function savePicture({ renderer, name }: Session): Promise<void> {
  const { pixelRatio } = renderer.settings;
  renderer.configure({ pixelRatio: devicePixelRatio });
  const image = await renderer.capture().finally(() => renderer.configure({ pixelRatio }));
  await downloadPicture(image, `${name}.png`);
}
