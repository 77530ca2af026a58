import { colorOf, rgb, type Voxel, type World } from 'voxelight';
import { byId, element } from '../ui/dom.js';
import { blockIcon } from './block-icon.js';

/** The blocks on the number keys. The other blocks follow in the order of their definition. */
const FAVOURITES = ['planks', 'bricks', 'stoneBricks', 'plaster', 'log', 'glass', 'lamp', 'torch', 'fence'];

/** The row of blocks, the colour picker and the eraser. The eraser is the state in which no block is chosen. */
export class Palette {
  chosen: Voxel | null = null;
  private lastChosen: Voxel | null = null;
  private readonly buttons = new Map<Voxel, HTMLButtonElement>();
  private readonly color = byId<HTMLInputElement>('color');

  constructor(private readonly world: World) {
    const row = byId('blocks');
    row.replaceChildren();
    // A save brings thousands of block states. The eyedropper picks those up.
    const types = world.blockTypes().filter((voxel) => !world.blockOf(voxel)!.name.startsWith('minecraft:'));
    for (const voxel of new Set([...FAVOURITES.map((name) => world.findBlock(name)!), ...types])) {
      const block = world.blockOf(voxel)!;
      const label = block.name.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
      const button = element(
        'button',
        { ariaLabel: label, title: label, onclick: () => this.toggle(voxel) },
        blockIcon(block),
      );
      if (this.buttons.size < FAVOURITES.length) button.dataset.key = String(this.buttons.size + 1);
      this.buttons.set(voxel, row.appendChild(button));
    }
    row.onwheel = ({ deltaY }) => void (row.scrollLeft += deltaY);
    row.onkeydown = (event) => this.moveFocus(event);
    this.color.oninput = this.color.onclick = () => {
      const [red, green, blue] = this.color.value.match(/\w\w/g)!.map((byte) => parseInt(byte, 16));
      this.choose(rgb(red, green, blue));
    };
    byId('eraser').onclick = () => this.choose(this.chosen === null ? this.lastChosen : null);
    this.toggleAt(0);
  }

  choose(voxel: Voxel | null): void {
    this.chosen = voxel;
    this.lastChosen = voxel ?? this.lastChosen;
    byId('eraser').ariaPressed = String(voxel === null);
    const color = voxel === null ? null : colorOf(voxel);
    if (color)
      this.color.value = `#${color
        .slice(0, 3)
        .map((byte) => byte.toString(16).padStart(2, '0'))
        .join('')}`;
    this.color.classList.toggle('chosen', color !== null);
    // The row is one stop for the Tab key, and the arrows move within it.
    const { base } = this;
    const stop = this.buttons.get(base!) ?? [...this.buttons.values()][0];
    for (const [other, button] of this.buttons) {
      Object.assign(button, { ariaPressed: String(other === base), tabIndex: button === stop ? 0 : -1 });
    }
    // The block's button shows the block as it is turned.
    this.buttons.get(base!)?.replaceChildren(blockIcon(this.world.blockOf(voxel!)!));
    this.buttons.get(base!)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  /** Turns the chosen block by a quarter. */
  turn(axis: 'x' | 'y' | 'z'): void {
    if (this.chosen !== null) this.choose(this.world.turn(this.chosen, axis));
  }

  toggleAt(index: number): void {
    this.toggle([...this.buttons.keys()][index]);
  }

  /** Chooses the next block, or with −1 the one before. */
  step(by: number): void {
    const voxels = [...this.buttons.keys()];
    this.choose(voxels.at((voxels.indexOf(this.base!) + by) % voxels.length)!);
  }

  /** The block type that the chosen voxel is a variant of. */
  private get base(): Voxel | undefined {
    return this.chosen === null ? undefined : this.world.describeVariant(this.chosen)?.base;
  }

  private toggle(voxel: Voxel): void {
    this.choose(voxel === this.base ? null : voxel);
  }

  private moveFocus(event: KeyboardEvent): void {
    const from = event.target as HTMLElement;
    const next = { ArrowRight: from.nextElementSibling, ArrowLeft: from.previousElementSibling }[event.code];
    if (next === undefined) return;
    event.preventDefault();
    (next as HTMLElement | null)?.focus();
  }
}
