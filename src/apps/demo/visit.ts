// A visit to a Minecraft save: opening it, and the bar with its dimensions, the height cut and a place to go to.

import { AIR, type Renderer, type VoxelightError, World } from 'voxelight';
import { readWorld, writeWorld } from 'voxelight/formats';
import type { AttachOptions, Save, SaveView } from 'voxelight/minecraft';
import { buildScene, readScene, type Scene, type SceneFiles } from 'voxelight/scene';
import { EVERYWHERE } from '../builds/bounds.js';
import type { Cameras, View } from '../ui/cameras.js';
import { byId } from '../ui/dom.js';
import { goTo } from '../ui/go-to.js';
import { attempt, tell, tellError } from '../ui/messages.js';
import { parsePlace } from '../ui/place.js';
import { Edits } from './edits.js';
import { type Container, currentPacks } from './minecraft.js';

export class Visit {
  view!: SaveView;
  edits!: Edits;
  /** The warnings from before there was a renderer to report them. */
  private readonly warnings: VoxelightError[] = [];
  /** What was built in each of the other dimensions, as a world file. */
  private readonly builtElsewhere = new Map<string, Uint8Array>();
  private cameras!: Cameras;
  private changing = Promise.resolve();

  /** `scene` is the scene file that names the save, if there is one. */
  static async open({ name, input }: Container, scene: Scene = readScene({}), files: SceneFiles = {}): Promise<Visit> {
    const save = await (await import('voxelight/minecraft')).openSave(input);
    const { dimension, cut, unfinished } = scene.save ?? {};
    const visit = new Visit(save.name || name, scene, new World(), save, {
      dimension,
      cut: cut ?? 'roof',
      unfinished,
      packs: scene.packs ? undefined : currentPacks(),
    });
    await buildScene({ ...scene, save: undefined }, visit.world, files);
    const unsubscribe = visit.world.on('warning', (warning) => visit.warnings.push(warning));
    visit.view = await save.attach(visit.world, visit.options).finally(unsubscribe);
    // Packs that are dropped from now on stay when the dimension changes.
    visit.options.packs = undefined;
    visit.edits = new Edits(visit.world);
    return visit;
  }

  private constructor(
    readonly name: string,
    readonly scene: Scene,
    readonly world: World,
    private readonly save: Save,
    private options: AttachOptions,
  ) {}

  show(renderer: Renderer, cameras: Cameras): void {
    const [dimension, place, cut] = [
      byId<HTMLSelectElement>('dimension'),
      byId<HTMLInputElement>('place'),
      byId<HTMLInputElement>('cut'),
    ];
    this.cameras = cameras;
    dimension.replaceChildren(
      ...this.save.dimensions.map((name) => new Option(name.replace('minecraft:', '').replaceAll('_', ' '), name)),
    );
    dimension.onchange = () => this.change({ dimension: dimension.value, cut: 'roof' }, true);
    cut.onchange = () => this.change({ cut: cut.value === '' ? undefined : Math.round(cut.valueAsNumber) }, false);
    // Enter ends the typing, and does not send the form.
    cut.onkeydown = (event) => {
      if (event.key !== 'Enter') return;
      event.preventDefault();
      byId('view').focus();
    };
    byId<HTMLFormElement>('visit').onsubmit = (event) => {
      event.preventDefault();
      if (place.value.trim() !== '') attempt(() => goTo(parsePlace(place.value), renderer, cameras));
    };
    byId('visit').hidden = false;
    this.showOptions();
    for (const { message } of this.warnings.splice(0)) tell(message, { OK() {} });
  }

  /** Moves the camera to the dimension's opening view. */
  arrive(view: View = this.scene.camera ?? this.view.framed): void {
    this.cameras.openingView = view;
    this.cameras.start(view, { mode: 'fly' });
    if (!this.view.isUnfinished) return;
    tell('The game has finished none of these chunks.', {
      'Show them anyway': () => this.change({ unfinished: true }, true),
    });
  }

  private showOptions(): void {
    byId<HTMLSelectElement>('dimension').value = this.view.dimension;
    byId<HTMLInputElement>('cut').value = String(this.view.cut ?? '');
  }

  /** Changes run one after another. */
  private change(changes: AttachOptions, movesCamera: boolean): void {
    const change = async (): Promise<void> => {
      const options = { ...this.options, ...changes };
      if (changes.dimension) await this.enter(options);
      else this.view = await this.save.attach(this.world, options);
      this.options = options;
      if (!movesCamera) return;
      this.showOptions();
      this.arrive(this.view.framed);
    };
    this.changing = this.changing.then(change).catch(tellError);
  }

  /** Stores what was built in the old dimension, and restores what was built in the new one. */
  private async enter(options: AttachOptions): Promise<void> {
    const { world, save, builtElsewhere } = this;
    builtElsewhere.set(this.view.dimension, writeWorld(world));
    // Without a source, writing air removes the edits.
    world.setSource(null);
    world.fill(EVERYWHERE, AIR);
    for (const prop of world.props) if (prop.saved) prop.remove();
    this.edits.forget();
    try {
      this.view = await save.attach(world, options);
    } catch (error) {
      await save.attach(world, this.options);
      throw error;
    } finally {
      const built = builtElsewhere.get(this.view.dimension);
      if (built) readWorld(built).restore(world);
    }
  }
}
