// The one bubble that describes a marker, a player, a sign or a block.

import type { Vec3 } from 'voxelight';
import { addressWith } from '../../ui/address.js';
import { byId, element } from '../../ui/dom.js';
import type { Projector } from '../views/view.js';

/** In pixels: between the bubble and its point, and between the bubble and the page's edge. */
const [GAP, EDGE] = [14, 8];

export class Popup {
  private readonly box = byId<HTMLElement>('popup');
  private point: Vec3 | undefined;

  constructor() {
    byId('popup-close').onclick = () => this.close();
  }

  get isOpen(): boolean {
    return this.point !== undefined;
  }

  /** The coordinates are a link to the place. `cell` is for a point on a block's surface. */
  open(point: Vec3, title: string, parts: Node[] = [], cell = point.map(Math.floor)): void {
    const href = addressWith({ at: cell.join(), span: 96, camera: null, mode: null });
    const link = element('a', { href, className: 'coordinates' }, `x ${cell[0]} · y ${cell[1]} · z ${cell[2]}`);
    byId('popup-content').replaceChildren(element('h2', {}, title), ...parts, link);
    this.point = point;
  }

  close(): void {
    this.point = undefined;
    this.box.hidden = true;
  }

  draw(project: Projector): void {
    const at = this.point && project(this.point);
    this.box.hidden = !at || at.x < 0 || at.x > innerWidth || at.y < 0 || at.y > innerHeight;
    if (!at || this.box.hidden) return;
    const { offsetWidth: width, offsetHeight: height } = this.box;
    const left = Math.max(EDGE, Math.min(innerWidth - width - EDGE, at.x - width / 2));
    const top = at.y - GAP - height >= EDGE ? at.y - GAP - height : at.y + GAP;
    this.box.style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
  }
}
