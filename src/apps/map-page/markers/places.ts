// Everything that lies on the map: markers, players, signs and the world border.

import type { Vec3 } from 'voxelight';
import { parseJson } from '../../../base/text.js';
import { listPath } from '../../../maps/format/address.js';
import type { Manifest } from '../../../maps/format/manifest.js';
import { MARKERS_PATH, PLAYERS_PATH } from '../../../maps/format/site.js';
import { type Figure, isPin, type Marker, type MarkerSet, markersOf, readMarkers } from '../../../maps/live/markers.js';
import { type Player, readPlayers } from '../../../maps/live/players.js';
import type { Host } from '../../../maps/source/host.js';
import { byId, element } from '../../ui/dom.js';
import { say } from '../../ui/language.js';
import { attempt } from '../../ui/messages.js';
import type { Views } from '../views/views.js';
import { sanitized, webAddress } from './html.js';
import { followFile } from './live-file.js';
import { type Group, Panel } from './panel.js';
import { figureAt } from './pick-figure.js';
import { Pins } from './pins.js';
import { nameOf, Players } from './players.js';
import { Popup } from './popup.js';

const [MARKER_SECONDS, PLAYER_SECONDS, NOBODY_SECONDS] = [10, 1, 5];
const MAX_NAMED_PROBLEMS = 20;

export class Places {
  readonly popup = new Popup();
  readonly panel = new Panel(
    () => this.groups(),
    () => attempt(() => this.loadSigns()),
  );
  readonly players = new Players();
  private readonly pins: Pins;
  private sets: MarkerSet[] = [];
  private border: MarkerSet[] = [];
  private figures: Figure[] = [];
  private signs: { hash?: string; list: [number, number, number, string][] } = { list: [] };
  /** The visitor's choices by a set's id, which outlast a new file. */
  private readonly choices = new Map<string, boolean>();
  private readonly problems = new Map<string, string[]>();
  private isGliding = false;

  constructor(
    private readonly views: Views,
    private readonly host: Host,
    private manifest: Manifest,
    private readonly site: { root: URL; folder: URL },
  ) {
    this.pins = new Pins(site.root);
    this.showBorder();
    this.followFile(
      MARKERS_PATH,
      () => MARKER_SECONDS,
      (bytes) => {
        const { sets, problems } = readMarkers(bytes, 'markers.json');
        this.sets = sets;
        this.showMarkers();
        return problems;
      },
    );
    this.followFile(
      PLAYERS_PATH,
      () => (this.players.all.length > 0 ? PLAYER_SECONDS : NOBODY_SECONDS),
      (bytes) => {
        const { players, problems } = readPlayers(bytes, 'players.json');
        this.showPlayers(players);
        return problems;
      },
    );
  }

  follow(manifest: Manifest): void {
    const hasNewBorder = JSON.stringify(manifest.border) !== JSON.stringify(this.manifest.border);
    this.manifest = manifest;
    if (hasNewBorder) this.showBorder();
  }

  draw(): void {
    const view = this.views.current;
    const project = view.projector();
    this.pins.draw(project);
    this.players.draw(view);
    this.popup.draw(project);
  }

  /** Opens the player or the pin at a point of the page. Returns whether there is one. */
  choosePinAt(x: number, y: number): boolean {
    const [player, pin] = [this.players.playerAt(this.views.current, x, y), this.pins.pinAt(x, y)];
    if (player) this.followPlayer(player.uuid);
    else if (pin) this.describe(pin, pin.position);
    return Boolean(player ?? pin);
  }

  /** The label and the details of the line or area at a point of the page. */
  figureAt(x: number, y: number): { title: string; parts: Node[] } | undefined {
    const figure = figureAt(this.figures, this.views.current, x, y);
    return figure && { title: figure.label, parts: this.detailsOf(figure) };
  }

  /** Undefined, or the player who is being followed, ends the following. */
  followPlayer(uuid: string | undefined): void {
    const { players } = this;
    players.followed = uuid === players.followed ? undefined : uuid;
    const player = players.all.find((other) => other.uuid === players.followed);
    const button = byId('following');
    button.parentElement!.hidden = !player;
    button.textContent = player ? `${say('Following')} ${nameOf(player)} ×` : '';
    button.onclick = () => this.followPlayer(undefined);
    this.panel.update();
    this.glide();
  }

  private followFile(path: string, seconds: () => number, take: (bytes: Uint8Array) => string[]): void {
    const onProblems = (problems: string[]): void => {
      this.problems.set(path, problems);
      const named = [...this.problems.values()].flat().slice(0, MAX_NAMED_PROBLEMS);
      byId('problems').hidden = named.length === 0;
      byId('problem-list').replaceChildren(...named.map((problem) => element('li', {}, problem)));
    };
    followFile(new URL(path, this.site.folder), take, { seconds, onProblems });
  }

  private isOn({ id, toggleable, defaultHidden }: MarkerSet): boolean {
    return (toggleable ? this.choices.get(id) : undefined) ?? !defaultHidden;
  }

  private showMarkers(): void {
    const markers = [...this.border, ...this.sets].filter((set) => this.isOn(set)).flatMap((set) => set.markers);
    this.pins.show(markers.filter(isPin));
    this.views.showFigures((this.figures = markers.filter((marker): marker is Figure => !isPin(marker))));
    this.panel.update();
    this.draw();
  }

  private showBorder(): void {
    const { border, camera } = this.manifest;
    const corners = [[-1, -1], [1, -1], [1, 1], [-1, 1]]; // prettier-ignore
    const label = say('World border');
    const square = border && {
      type: 'shape',
      label,
      listed: false,
      shape: corners.map(([x, z]) => ({
        x: border.center[0] + (x * border.size) / 2,
        z: border.center[1] + (z * border.size) / 2,
      })),
      shapeY: camera.target[1],
      depthTest: false,
      lineColor: { r: 255, g: 70, b: 70 },
      fillColor: { r: 0, g: 0, b: 0, a: 0 },
    };
    this.border = square ? markersOf({ 'voxelight:border': { label, markers: { square } } }, label).sets : [];
    this.showMarkers();
  }

  private showPlayers(players: Player[]): void {
    const listOf = (all: Player[]): string =>
      JSON.stringify(all.map(({ uuid, name, foreign }) => [uuid, name, foreign]));
    const isNewList = listOf(players) !== listOf(this.players.all);
    this.players.show(players);
    if (isNewList) this.panel.update();
    this.glide();
  }

  /** Draws until the players have come to their places. */
  private glide(): void {
    const step = (): void => {
      this.isGliding = this.players.isMoving;
      const followed = this.players.positionOf(this.players.followed);
      if (followed) this.views.current.centerOn(followed);
      this.players.draw(this.views.current);
      if (this.isGliding) requestAnimationFrame(step);
    };
    if (!this.isGliding) step();
  }

  private async loadSigns(): Promise<void> {
    const { signs: hash } = this.manifest;
    if (hash === this.signs.hash) return;
    this.signs.hash = hash;
    const read = ({ bytes }: { bytes: Uint8Array }): unknown => parseJson(bytes, 'The list of signs');
    const list =
      hash &&
      (await this.host
        .read(listPath('signs', hash), read)
        .catch((error: unknown) => ((this.signs.hash = undefined), Promise.reject(error))));
    this.signs.list = Array.isArray(list) ? list : [];
    this.panel.update();
  }

  private groups(): Group[] {
    const { players } = this;
    const here = players.all.filter(({ foreign }) => !foreign);
    const ofPlayers: Group = {
      id: 'players',
      label: say('Players'),
      entries: here.map((player) => ({
        label: nameOf(player),
        isPressed: player.uuid === players.followed,
        choose: () => this.followPlayer(player.uuid),
      })),
      toggle: { isOn: players.isShown, set: (isOn) => ((players.isShown = isOn), this.draw()) },
    };
    const ofSets = [...this.sets, ...this.border].map((set): Group => {
      const setOn = (isOn: boolean): void => (this.choices.set(set.id, isOn), this.showMarkers());
      const choose = (marker: Marker): void => {
        if (!this.isOn(set)) setOn(true);
        this.visit(marker.position, () => this.describe(marker, marker.position));
      };
      return {
        id: `set ${set.id}`,
        label: set.label,
        entries: set.markers
          .filter(({ listed }) => listed)
          .map((marker) => ({ label: marker.label, choose: () => choose(marker) })),
        toggle: set.toggleable ? { isOn: this.isOn(set), set: setOn } : undefined,
      };
    });
    const signs = this.signs.list.map(([x, y, z, label]) => {
      const point: Vec3 = [x + 0.5, y + 0.5, z + 0.5];
      return { label, choose: () => this.visit(point, () => (this.popup.open(point, label), this.draw())) };
    });
    return [
      ...(here.length > 0 ? [ofPlayers] : []),
      ...ofSets,
      { id: 'signs', label: say('Signs'), entries: signs, isSearchOnly: true },
    ];
  }

  private visit([x, y, z]: Vec3, then: () => void): void {
    this.followPlayer(undefined);
    attempt(() => this.views.current.goTo({ x, y, z }).then(then));
  }

  private describe(marker: Marker, point: Vec3): void {
    this.popup.open(point, marker.label, this.detailsOf(marker));
    this.draw();
  }

  private detailsOf(marker: Marker): Node[] {
    // BlueMap repeats the label as the detail of a marker that has none.
    const detail =
      'detail' in marker && marker.detail && marker.detail !== marker.label ? [sanitized(marker.detail)] : [];
    const href = 'link' in marker ? webAddress(marker.link, this.site.root) : undefined;
    const target = 'newTab' in marker && marker.newTab ? '_blank' : '';
    return href ? [...detail, element('a', { href, target, rel: 'noopener noreferrer' }, href)] : detail;
  }
}
