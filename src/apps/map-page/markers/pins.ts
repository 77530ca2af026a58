// Point markers over either view. Those with room around them are elements, and the rest are dots on one canvas.

import type { Pin } from '../../../maps/live/markers.js';
import { byId, element } from '../../ui/dom.js';
import type { Projected, Projector } from '../views/view.js';
import { imageAddress, sanitized } from './html.js';

/** In pixels. An element keeps other elements out of a box of this size, and a dot keeps other dots out of a square. */
const [ROOM_WIDTH, ROOM_HEIGHT, DOT_ROOM] = [120, 44, 7];
const MAX_ELEMENTS = 80;
const [MARGIN, DOT_RADIUS, PICK_RADIUS] = [60, 3, 9];
/** BlueMap gives every marker without an icon this one, which is a file of its own. */
const BLUEMAP_ICON = 'assets/poi.svg';

interface Placed extends Projected {
  pin: Pin;
}

export class Pins {
  private pins: Pin[] = [];
  private elements = new Map<Pin, HTMLElement>();
  private dots: Placed[] = [];
  private readonly canvas = byId<HTMLCanvasElement>('dots');

  /** Icons' addresses are from `root`. */
  constructor(private readonly root: URL) {}

  /** Earlier pins get their elements first. */
  show(pins: Pin[]): void {
    this.pins = pins;
  }

  draw(project: Projector): void {
    const [width, height] = [innerWidth, innerHeight];
    const inView: Placed[] = [];
    for (const pin of this.pins) {
      const at = project(pin.position);
      if (!at || at.distance < pin.minDistance || at.distance > pin.maxDistance) continue;
      if (at.x > -MARGIN && at.x < width + MARGIN && at.y > -MARGIN && at.y < height + MARGIN)
        inView.push({ pin, x: at.x, y: at.y, distance: at.distance });
    }
    const [roomy, crowded] = this.spaceOut(inView);
    this.place(roomy);
    this.drawDots(crowded);
  }

  pinAt(x: number, y: number): Pin | undefined {
    for (const [pin, { firstElementChild }] of this.elements) {
      const { left, top, right, bottom } = firstElementChild!.getBoundingClientRect();
      if (pin.type === 'poi' && x >= left && x <= right && y >= top && y <= bottom) return pin;
    }
    const gapTo = (dot: Placed): number => Math.hypot(dot.x - x, dot.y - y);
    return this.dots.filter((dot) => gapTo(dot) <= PICK_RADIUS).sort((a, b) => gapTo(a) - gapTo(b))[0]?.pin;
  }

  /** A pin that has an element keeps it while there is room, so that labels do not flicker as the view moves. */
  private spaceOut(inView: Placed[]): [roomy: Placed[], crowded: Placed[]] {
    const [roomy, crowded, dotCells] = [[] as Placed[], [] as Placed[], new Set<number>()];
    const hasRoom = ({ x, y }: Placed): boolean =>
      roomy.length < MAX_ELEMENTS &&
      roomy.every((other) => Math.abs(other.x - x) > ROOM_WIDTH || Math.abs(other.y - y) > ROOM_HEIGHT);
    for (const hadElement of [true, false]) {
      for (const placed of inView) {
        if (this.elements.has(placed.pin) !== hadElement) continue;
        const cell = Math.floor(placed.x / DOT_ROOM) + Math.floor(placed.y / DOT_ROOM) * 4096;
        if (dotCells.has(cell)) continue;
        dotCells.add(cell);
        (hasRoom(placed) ? roomy : crowded).push(placed);
      }
    }
    return [roomy, crowded];
  }

  private place(roomy: Placed[]): void {
    const before = this.elements;
    this.elements = new Map(
      roomy.map(({ pin }) => [pin, before.get(pin) ?? byId('pins').appendChild(this.elementOf(pin))]),
    );
    for (const [pin, gone] of before) if (!this.elements.has(pin)) gone.remove();
    for (const { pin, x, y } of roomy) this.elements.get(pin)!.style.translate = `${x.toFixed(1)}px ${y.toFixed(1)}px`;
  }

  private drawDots(dots: Placed[]): void {
    const { canvas } = this;
    canvas.hidden = (this.dots = dots).length === 0;
    if (canvas.hidden) return;
    const [width, height] = [innerWidth, innerHeight].map((side) => Math.round(side * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d')!;
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.clearRect(0, 0, innerWidth, innerHeight);
    // Squares draw several times as fast as circles, and suit blocks.
    for (const [color, radius] of [
      ['#20170a', DOT_RADIUS],
      ['#ffc661', DOT_RADIUS - 1],
    ] as const) {
      context.fillStyle = color;
      for (const { x, y } of dots)
        context.fillRect(Math.round(x) - radius, Math.round(y) - radius, 2 * radius, 2 * radius);
    }
  }

  private elementOf(pin: Pin): HTMLElement {
    const anchor = pin.anchor ?? pin.iconAnchor;
    const hang = (part: HTMLElement, usual: string): HTMLElement => {
      part.style.translate = anchor ? `${-anchor.x}px ${-anchor.y}px` : usual;
      part.className += ` ${pin.classes.join(' ')}`;
      return part;
    };
    if (pin.type === 'html') return element('div', { className: 'pin html' }, hang(sanitized(pin.html), '0 0'));
    const plain = element('i', { className: 'point' });
    const src = pin.icon === BLUEMAP_ICON ? undefined : imageAddress(pin.icon, this.root);
    const icon = src && element('img', { src, alt: '', referrerPolicy: 'no-referrer' });
    if (icon) icon.onerror = () => icon.replaceWith(plain);
    return element(
      'div',
      { className: 'pin' },
      icon ? hang(icon, '-50% -100%') : plain,
      element('span', {}, pin.label),
    );
  }
}
