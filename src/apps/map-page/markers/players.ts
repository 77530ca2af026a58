import type { Vec3 } from 'voxelight';
import type { Player } from '../../../maps/live/players.js';
import { byId, element } from '../../ui/dom.js';
import type { MapView } from '../views/view.js';

/** A player glides to each new place in the time that the next one takes to come. */
const GLIDE_MILLISECONDS = 1000;
/** A longer step is a teleport. */
const MAX_GLIDE_BLOCKS = 200;
const MAX_SHOWN = 300;
const PICK_RADIUS = 14;

interface Walker {
  player: Player;
  from: Vec3;
  since: number;
  /** Made when the player first comes into view. */
  element?: HTMLElement;
}

/** The players over either view, and the one that the view follows. */
export class Players {
  all: Player[] = [];
  followed: string | undefined;
  isShown = true;
  private walkers = new Map<string, Walker>();

  /** Whether another frame would draw them elsewhere. */
  get isMoving(): boolean {
    return [...this.walkers.values()].some(({ since }) => performance.now() < since + GLIDE_MILLISECONDS);
  }

  show(players: Player[]): void {
    const before = this.walkers;
    this.all = players;
    this.walkers = new Map(
      players.filter(({ foreign }) => !foreign).map((player) => [player.uuid, stepOf(player, before.get(player.uuid))]),
    );
    for (const [uuid, { element: gone }] of before) if (!this.walkers.has(uuid)) gone?.remove();
  }

  /** Where a player is drawn now. Undefined if the player is not on this map. */
  positionOf(uuid: string | undefined): Vec3 | undefined {
    const walker = this.walkers.get(uuid!);
    return walker && positionOf(walker);
  }

  draw(view: MapView): void {
    const [project, { northAngle }] = [view.projector(), view];
    let count = 0;
    for (const walker of this.walkers.values()) {
      const at = this.isShown && project(positionOf(walker));
      const isInView = at && at.x > 0 && at.x < innerWidth && at.y > 0 && at.y < innerHeight && count++ < MAX_SHOWN;
      if (walker.element) walker.element.hidden = !isInView;
      if (!isInView) continue;
      walker.element ??= byId('pins').appendChild(
        element('div', { className: 'pin player' }, element('i'), element('span')),
      );
      const [arrow, label] = walker.element.children as unknown as HTMLElement[];
      if (label.textContent !== nameOf(walker.player)) label.textContent = nameOf(walker.player);
      arrow.style.rotate = `${(northAngle * 180) / Math.PI + walker.player.rotation.yaw}deg`;
      walker.element.style.translate = `${at.x.toFixed(1)}px ${at.y.toFixed(1)}px`;
    }
  }

  playerAt(view: MapView, x: number, y: number): Player | undefined {
    const project = view.projector();
    return [...this.walkers.values()].find((walker) => {
      const at = this.isShown && project(positionOf(walker));
      return at && Math.hypot(at.x - x, at.y - y) <= PICK_RADIUS;
    })?.player;
  }
}

export function nameOf({ name, uuid }: Player): string {
  return name ?? uuid;
}

function stepOf(player: Player, before: Walker | undefined): Walker {
  if (before?.player.position.join() === player.position.join()) return { ...before, player };
  const from = before ? positionOf(before) : player.position;
  const isWalk = before && Math.hypot(...from.map((at, axis) => at - player.position[axis])) <= MAX_GLIDE_BLOCKS;
  return { player, from, since: isWalk ? performance.now() : -Infinity, element: before?.element };
}

function positionOf({ player, from, since }: Walker): Vec3 {
  const share = Math.min(1, (performance.now() - since) / GLIDE_MILLISECONDS);
  return from.map((at, axis) => at + (player.position[axis] - at) * share) as Vec3;
}
