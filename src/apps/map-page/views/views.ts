// Which of the two views is on screen.

import type { Figure } from '../../../maps/live/markers.js';
import { noteInAddress } from '../../ui/address.js';
import type { Mode } from '../../ui/cameras.js';
import { byId } from '../../ui/dom.js';
import type { FlatView } from './flat-view.js';
import type { SceneView } from './scene-view.js';
import type { Focus, MapView } from './view.js';

/** The 3D view takes over when it has loaded, or this long after its first chunks. */
const LONGEST_WAIT_MILLISECONDS = 4000;

export class Views {
  current: MapView;
  scene: SceneView | undefined;
  private figures: Figure[] = [];
  private readonly hasFigures = new Set<MapView>();

  /** Unless `wantsFlat`, the flat map only stands in for the 3D view. `onGround` gives a focus its true height. */
  constructor(
    readonly flat: FlatView,
    private wantsFlat: boolean,
    private readonly onGround: (focus: Focus) => Promise<Focus>,
    private readonly onSwitch: () => void,
  ) {
    this.current = flat;
    byId('flat-mode').onclick = () => this.chooseFlat();
  }

  /** The view that the address names. While 3D is loading behind a flat map that nobody has moved, that is the 3D view. */
  get linked(): MapView {
    return this.scene && !this.wantsFlat && !this.flat.isTouched ? this.scene : this.current;
  }

  addScene(scene: SceneView): void {
    const { renderer, cameras } = (this.scene = scene);
    document.body.classList.add('has-scene');
    for (const button of document.querySelectorAll<HTMLButtonElement>('[data-mode]')) {
      const mode = button.dataset.mode as Mode;
      button.onclick = () => (this.current === scene ? cameras.use(mode) : void this.chooseScene(scene, mode));
    }
    if (this.wantsFlat) return this.switchTo(this.flat);
    let firstChunksAt = Infinity;
    let isLoaded = false;
    const stopCounting = renderer.on('progress', ({ loaded, pending }) => {
      if (loaded > 0) firstChunksAt = Math.min(firstChunksAt, performance.now());
      isLoaded = pending === 0;
    });
    const stopWaiting = renderer.on('frame', () => {
      if (!isLoaded && performance.now() < firstChunksAt + LONGEST_WAIT_MILLISECONDS) return;
      for (const stop of [stopCounting, stopWaiting]) stop();
      if (!this.wantsFlat && this.current !== scene)
        void this.chooseScene(scene, this.flat.isTouched ? 'map' : cameras.mode);
    });
    renderer.start();
  }

  /** A view gets the figures when it comes on screen. */
  showFigures(figures: Figure[]): void {
    this.figures = figures;
    this.hasFigures.clear();
    this.updateFigures();
  }

  private chooseFlat(): void {
    if (this.current !== this.flat) this.flat.show(this.current.focus);
    this.wantsFlat = this.flat.isTouched = true;
    this.scene?.renderer.stop();
    noteInAddress({ view: 'flat' });
    this.switchTo(this.flat);
  }

  private async chooseScene(scene: SceneView, mode: Mode): Promise<void> {
    if (this.linked !== scene) scene.show(await this.onGround(this.flat.focus), mode);
    else if (scene.cameras.mode !== mode) scene.cameras.use(mode);
    this.wantsFlat = false;
    scene.renderer.start();
    this.switchTo(scene);
  }

  private switchTo(view: MapView): void {
    const hadFocus = document.activeElement === this.current.element;
    const isFlat = view === this.flat;
    this.current = view;
    document.body.classList.toggle('flat', isFlat);
    [this.flat.element.inert, byId('view').inert] = [!isFlat, isFlat];
    byId('flat-mode').ariaPressed = String(isFlat);
    for (const button of isFlat ? document.querySelectorAll('[data-mode]') : []) button.ariaPressed = 'false';
    if (hadFocus) view.element.focus();
    this.updateFigures();
    this.onSwitch();
  }

  private updateFigures(): void {
    if (!this.hasFigures.has(this.current)) this.current.showFigures(this.figures);
    this.hasFigures.add(this.current);
  }
}
