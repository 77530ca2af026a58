import type { PhotoOptions } from 'voxelight/photo';
import { byId, downloadPicture } from '../ui/dom.js';
import { attempt, tell } from '../ui/messages.js';
import type { Editor } from './editor.js';
import type { Session } from './session.js';

const REST_MILLISECONDS = 400;
/** The lens is at most this many blocks wide. */
const MAX_APERTURE = 1.5;
const MAX_HEIGHT = 8192;
/** A software adapter gets fewer samples, and on screen fewer pixels. */
const EFFORTS = {
  software: { samples: 16, screenWidth: 640 },
  hardware: { samples: 256, screenWidth: 1920 },
};

/** In photo mode, a path-traced picture covers the view whenever the camera rests, and goes on refining. */
export class PhotoMode {
  private readonly print = byId<HTMLCanvasElement>('print');
  private readonly aperture = byId<HTMLInputElement>('aperture');
  private readonly effort;
  private isOn = false;
  private wasAnimated = false;
  /** The state that the picture depends on, and the time of its last change. */
  private view = { state: '', since: 0 };
  private refining: AbortController | undefined;
  private isSaving = false;

  constructor(
    private readonly session: Session,
    private readonly editor: Editor,
  ) {
    const { renderer, signal } = session;
    this.effort = EFFORTS[renderer.quality === 'low' ? 'software' : 'hardware'];
    byId('photo-mode').onclick = () => this.turn(!this.isOn);
    byId('photo-save').onclick = () => attempt(() => this.save(), 'Photo');
    signal.addEventListener('abort', () => this.isOn && this.turn(false));
    renderer.on('frame', () => this.isOn && !this.isSaving && this.follow());
  }

  private turn(isOn: boolean): void {
    const { renderer } = this.session;
    this.isOn = this.editor.isPaused = isOn;
    // Frames that nobody sees would only slow the photo down.
    if (isOn) this.wasAnimated = renderer.settings.animate;
    renderer.configure({ animate: this.wasAnimated && !isOn });
    byId('photo-mode').ariaPressed = String(isOn);
    byId('photo-bar').hidden = !isOn;
    this.startOver('');
  }

  private follow(): void {
    const { camera, settings } = this.session.renderer;
    const pose = [camera.position, camera.direction, camera.fov, innerWidth, innerHeight];
    const state = [
      pose,
      settings.timeOfDay,
      settings.viewDistance,
      this.session.edits.count,
      this.aperture.value,
    ].join();
    if (state !== this.view.state) this.startOver(state);
    else if (!this.refining && performance.now() - this.view.since > REST_MILLISECONDS) {
      const { signal } = (this.refining = new AbortController());
      const width = Math.min(Math.round(innerWidth * devicePixelRatio), this.effort.screenWidth);
      const show = (image: ImageData): void => {
        if (!signal.aborted) this.show(image);
      };
      attempt(() => this.take(width, { signal, onPreview: show }).then(show), 'Photo');
    }
  }

  private startOver(state: string): void {
    this.refining?.abort();
    this.refining = undefined;
    this.view = { state, since: performance.now() };
    this.print.hidden = true;
    byId<HTMLProgressElement>('photo-progress').value = 0;
  }

  private show(image: ImageData): void {
    Object.assign(this.print, { width: image.width, height: image.height, hidden: false });
    this.print.getContext('2d')!.putImageData(image, 0, 0);
  }

  private async save(): Promise<void> {
    if (this.isSaving) return;
    const [wanted, saving] = [Number(byId<HTMLSelectElement>('photo-width').value), new AbortController()];
    const message = tell('Taking the photo…', { Cancel: () => saving.abort() });
    this.isSaving = true;
    this.refining?.abort();
    try {
      const width = Math.min(wanted, Math.floor((MAX_HEIGHT * innerWidth) / innerHeight));
      if (width < wanted) tell(`The photo is ${width} wide, as it can be at most ${MAX_HEIGHT} high.`);
      await downloadPicture(await this.take(width, { signal: saving.signal }), `${this.session.name}.png`);
    } finally {
      this.isSaving = false;
      message.close();
    }
  }

  private async take(width: number, options: PhotoOptions): Promise<ImageData> {
    const { pathTrace } = await import('voxelight/photo');
    return pathTrace(this.session.renderer, {
      ...options,
      width,
      height: Math.max(1, Math.round((width * innerHeight) / innerWidth)),
      samples: this.effort.samples,
      aperture: this.aperture.valueAsNumber * MAX_APERTURE,
      onProgress: (share) => (byId<HTMLProgressElement>('photo-progress').value = share),
    });
  }
}
