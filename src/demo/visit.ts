// A visit to a Minecraft save: opening it, and the bar with its dimensions, the height cut and a place to go to.
import { type Renderer, type VoxelightError, World } from 'voxelight';
import type { AttachOptions, Save, SaveView } from 'voxelight/minecraft';
import { buildScene, readScene, type Scene, type SceneFiles } from 'voxelight/scene';
import type { Cameras } from '../ui/cameras.js';
import { byId } from '../ui/dom.js';
import { goTo } from '../ui/go-to.js';
import { attempt, tell } from '../ui/messages.js';
import { type Container, currentPacks } from './minecraft.js';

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
      if (place.value.trim() !== '') attempt(() => goTo(place.value, renderer).then(() => cameras.use('fly')));
    };
    byId('visit').hidden = false;
    for (const { message } of this.warnings.splice(0)) tell(message, { OK() {} });
    arrive(this.scene.camera);
  }
}
