// The panel for studying a build, in the element and in the demo: layers, kinds of block, and the list of materials.

import type { Box, Renderer } from 'voxelight';
import type { ItemCount, SchematicInfo } from 'voxelight/minecraft';
import { download, element } from '../ui/dom.js';
import { csvOf, stacksOf, titleOf } from './material-list.js';
import { StudyView } from './study-view.js';
import STYLE from './study.css?inline';

export interface StudyOptions {
  /** Where the panel goes. It lies over the canvas. */
  parent: HTMLElement | ShadowRoot;
  /** The title, if the file gives no name. */
  name: string;
  info: SchematicInfo | null | undefined;
  /** Ends the study. */
  signal: AbortSignal;
  /** With this, the panel has a button that calls it. */
  onClose?: () => void;
}

/** A model of free colours may have thousands. The CSV has them all. */
const MAX_ROWS = 400;

let sheet: CSSStyleSheet | undefined;

export function showStudy(renderer: Renderer, box: Box, { parent, name, info, signal, onClose }: StudyOptions): void {
  const view = new StudyView(renderer, box);
  const [list, pointed, summary] = [element('tbody'), element('output', { className: 'pointed' }), element('summary')];
  const outline = renderer.addOutline({ color: [255, 199, 97] });
  const showBlock = (block?: ReturnType<StudyView['blockAt']>): void => {
    outline.show(block?.cell);
    pointed.textContent = block?.text ?? 'Point at a block to see its state.';
  };
  let materials: ItemCount[] = [];
  const refresh = (): void => {
    view.update();
    showBlock();
    materials = view.materials;
    const total = materials.reduce((sum, { count }) => sum + count, 0);
    summary.textContent = `${view.layer === undefined ? 'Materials' : 'Materials shown'}: ${total.toLocaleString('en')}`;
    list.replaceChildren(...materials.slice(0, MAX_ROWS).map((material) => rowOf(material, view)));
  };
  // Litematica calls a build this unless its maker types a name.
  const title = info?.name && info.name !== 'Unnamed' ? info.name : name;
  const save = element(
    'button',
    { onclick: () => download(new Blob([csvOf(materials)], { type: 'text/csv' }), `${title}.csv`) },
    'Save as CSV',
  );
  const panel = element(
    'section',
    { className: 'study', ariaLabel: 'Study the build' },
    element(
      'div',
      { className: 'line' },
      element('strong', {}, title),
      ...(onClose ? [element('button', { ariaLabel: 'End the study', onclick: onClose }, '×')] : []),
    ),
    element('p', {}, describe(box, info)),
    ...layerControls(view, refresh),
    pointed,
    element('details', {}, summary, element('table', {}, list), save),
  );
  // The canvas takes the arrow keys, and the panel's own controls need them.
  panel.onkeydown = (event) => event.stopPropagation();
  panel.part.add('study');
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(STYLE);
  const root = parent.getRootNode() as Document | ShadowRoot;
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
  parent.append(panel);
  refresh();

  const canvas = renderer.canvas as HTMLCanvasElement;
  const point = ({ offsetX, offsetY }: PointerEvent): void =>
    showBlock(view.blockAt(offsetX / canvas.clientWidth, offsetY / canvas.clientHeight));
  canvas.addEventListener('pointerdown', point, { signal });
  canvas.addEventListener('pointermove', (event) => event.buttons === 0 && point(event), { signal });
  signal.addEventListener('abort', () => {
    panel.remove();
    outline.remove();
    view.close();
  });
}

function describe({ min, max }: Box, info: StudyOptions['info']): string {
  const regions = info?.regions.map(({ name }) => name) ?? [];
  const size = [0, 1, 2].map((axis) => max[axis] - min[axis]).join(' × ');
  return [info?.author && `By ${info.author}`, size, regions.length > 1 && `Regions: ${regions.join(', ')}`]
    .filter(Boolean)
    .join(' · ');
}

/** The slider's last step, above the top layer, shows them all. */
function layerControls(view: StudyView, onChange: () => void): HTMLElement[] {
  const count = view.box.max[1] - view.box.min[1];
  const slider = element('input', { type: 'range', min: '1', max: String(count + 1), ariaLabel: 'Layer' });
  const [label, below] = [element('output', {}, 'All layers'), element('input', { type: 'checkbox' })];
  const change = (): void => {
    const isAll = slider.valueAsNumber > count;
    view.layer = isAll ? undefined : view.box.min[1] + slider.valueAsNumber - 1;
    view.showsAllBelow = below.checked;
    slider.ariaValueText = label.textContent = isAll ? 'All layers' : `Layer ${slider.value} of ${count}`;
    onChange();
  };
  // Up from all layers is the lowest, where building starts.
  const step = (by: number) => () => (
    (slider.valueAsNumber = ((slider.valueAsNumber + count + by) % (count + 1)) + 1),
    change()
  );
  slider.valueAsNumber = count + 1;
  slider.oninput = below.onchange = change;
  return [
    element(
      'div',
      { className: 'line' },
      element('button', { ariaLabel: 'Layer down', onclick: step(-1) }, '−'),
      slider,
      element('button', { ariaLabel: 'Layer up', onclick: step(1) }, '+'),
    ),
    element('div', { className: 'line' }, label, element('label', {}, below, 'All below')),
  ];
}

function rowOf(material: ItemCount, view: StudyView): HTMLElement {
  const { item, count } = material;
  const box = element('input', { type: 'checkbox', checked: !view.hidden.has(item) });
  box.onchange = () => (view.hidden[box.checked ? 'delete' : 'add'](item), view.update());
  const swatch = /^#[\da-f]{6}$/.test(item) ? [element('i')] : [];
  for (const { style } of swatch) style.background = item;
  const cells = [element('label', {}, box, ...swatch, titleOf(item)), count.toLocaleString('en'), stacksOf(material)];
  return element('tr', {}, ...cells.map((content) => element('td', {}, content)));
}
