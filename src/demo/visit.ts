// A visit to a Minecraft save: opening it, and the bar with its dimensions, the height cut and a place to go to.
import { type Renderer, type VoxelightError, World } from 'voxelight';
import type { AttachOptions, Save, SaveView } from 'voxelight/minecraft';
import { buildScene, readScene, type Scene, type SceneFiles } from 'voxelight/scene';
import type { Cameras } from '../ui/cameras.js';
import { byId } from '../ui/dom.js';
import { attempt, tell } from '../ui/messages.js';
import { type Container, currentPacks } from './minecraft.js';

/** A camera that is sent to an x and a z hovers this far above the ground. */
const HOVER = 24;
const HEIGHT_LIMIT = 2048;

export class Visit {
  /** What went wrong before there was a renderer to pass it on. */
  private readonly warnings: VoxelightError[] = [];
  private view!: SaveView;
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
    const arrive = (camera: { eye: number[]; target: number[] } = this.view): void => {
      renderer.camera.lookAt(camera.eye, camera.target);
      cameras.use('fly');
      dimension.value = this.view.dimension;
      cut.value = String(this.view.cut ?? '');
      if (!this.view.isUnfinished) return;
      tell('The game has finished none of these chunks.', {
        'Show them anyway': () => change({ unfinished: true }, true),
      });
    };
    const change = (changes: AttachOptions, movesCamera: boolean): Promise<void> =>
      (this.changing = this.changing
        .catch(() => {})
        .then(async () => {
          this.view = await this.save.attach(this.world, { ...this.options, ...changes });
          this.options = { ...this.options, ...changes };
          if (movesCamera) arrive();
        }));

    dimension.replaceChildren(
      ...this.save.dimensions.map((name) => new Option(name.replace('minecraft:', '').replaceAll('_', ' '), name)),
    );
    dimension.onchange = () => attempt(() => change({ dimension: dimension.value, cut: 'roof' }, true));
    cut.onchange = () =>
      attempt(() => change({ cut: cut.value === '' ? undefined : Math.round(cut.valueAsNumber) }, false));
    byId<HTMLFormElement>('visit').onsubmit = (event) => {
      event.preventDefault();
      if (place.value.trim() !== '') attempt(() => this.goTo(place.value, renderer).then(() => cameras.use('fly')));
    };
    byId('visit').hidden = false;
    for (const { message } of this.warnings.splice(0)) tell(message, { OK() {} });
    arrive(this.scene.camera);
  }

  /** Takes x and z, or x, y and z, as the game's debug screen or a /tp command has them. */
  private async goTo(text: string, { camera }: Renderer): Promise<void> {
    const numbers = (text.replaceAll('−', '-').match(/-?\d+(\.\d+)?/g) ?? []).map(Number).slice(0, 3);
    if (numbers.length < 2) throw new Error('Give x and z, or x, y and z, such as "120 -340".');
    const [x, z] = [numbers[0], numbers.at(-1)!];
    const column = {
      min: [Math.floor(x), -HEIGHT_LIMIT, Math.floor(z)],
      max: [Math.floor(x) + 1, HEIGHT_LIMIT, Math.floor(z) + 1],
    };
    await this.world.load(column);
    const ground = this.world.boundsIn(column)?.max[1];
    this.world.unload(column);
    if (ground === undefined) tell('The save has no blocks there.');
    const eye = [x, numbers.length === 3 ? numbers[1] : ground === undefined ? camera.position[1] : ground + HOVER, z];
    camera.lookAt(
      eye,
      eye.map((value, axis) => value + camera.direction[axis]),
    );
    byId('view').focus();
  }
}
