import type { Renderer, VoxelightError } from 'voxelight';
import type { SchematicInfo } from 'voxelight/minecraft';
import type { Exhibit } from './exhibit.js';
import { buildShadowTree } from './shadow-tree.js';

/** Loading starts this far from the screen, so that the model is usually there when it comes into view. */
const LOADING_MARGIN = '200px';
/** A change to one of these loads the model again. */
const MODEL_ATTRIBUTES = ['src', 'packs', 'lighting', 'orthographic', 'resolution'];
const [FIRST_RETRY_MILLISECONDS, LONGEST_RETRY_MILLISECONDS] = [1000, 30_000];
const FLAGS = { autoRotate: 'auto-rotate', orthographic: 'orthographic', paused: 'paused', study: 'study' };
const TEXTS = ['src', 'packs', 'alt', 'poster', 'loading', 'lighting', 'resolution'];

const Base: typeof HTMLElement = globalThis.HTMLElement ?? Object;

/**
 * `<voxelight-viewer src="castle.vox" alt="A castle">`. It sends a 'load' event once the model is on screen, and
 * otherwise an `ErrorEvent`. The renderer's code is fetched when the first one comes near the screen.
 */
export class VoxelightViewer extends Base {
  static readonly observedAttributes = [...TEXTS, ...Object.values(FLAGS)];

  /** These properties mirror the attributes. */
  declare src: string;
  /** The addresses of Minecraft resource packs, with spaces between them. Later ones go over earlier ones. */
  declare packs: string;
  declare alt: string;
  declare poster: string;
  /** 'eager' loads the model even while the element is off the screen. */
  declare loading: string;
  /** 'sky' or 'studio'. Default: a studio for a model, and the sky for a landscape. */
  declare lighting: string;
  /** The cells along the longest side of a glTF model. Default: 128. */
  declare resolution: string;
  declare autoRotate: boolean;
  declare orthographic: boolean;
  declare paused: boolean;
  /** Shows a panel with a model's layers and materials. */
  declare study: boolean;

  private readonly tree = buildShadowTree(this);
  private readonly observer = new IntersectionObserver((entries) => this.onSeen(entries.at(-1)!.isIntersecting), {
    rootMargin: LOADING_MARGIN,
  });
  private isNearScreen = false;
  /** Aborted when the model that is loading or showing is no longer wanted. */
  private attempt: AbortController | undefined;
  private exhibit: Exhibit | undefined;
  private failure = '';
  private retryMilliseconds = FIRST_RETRY_MILLISECONDS;

  /** Null until the 'load' event. */
  get renderer(): Renderer | null {
    return this.exhibit?.renderer ?? null;
  }

  /** A schematic's name, author, size and regions. Null for any other file, and until the 'load' event. */
  get info(): SchematicInfo | null {
    return this.exhibit?.info ?? null;
  }

  connectedCallback(): void {
    // A framework may have set properties before the element was defined, and those would hide the real ones.
    for (const name of [...TEXTS, ...Object.keys(FLAGS)].filter((own) => Object.hasOwn(this, own))) {
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.observer.observe(this);
    this.refresh();
  }

  disconnectedCallback(): void {
    this.observer.disconnect();
    // An element that is only being moved is connected again by then.
    queueMicrotask(() => this.isConnected || this.unload());
  }

  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    if (MODEL_ATTRIBUTES.includes(name) && before !== after) this.unload();
    queueMicrotask(() => this.refresh());
  }

  private onSeen(isNearScreen: boolean): void {
    this.isNearScreen = isNearScreen;
    this.refresh();
  }

  /** Updates the element to match its attributes and its visibility. */
  private refresh(): void {
    const { canvas, poster, message } = this.tree;
    const isWanted = this.isConnected && this.src && (this.isNearScreen || this.loading === 'eager');
    if (isWanted && !this.attempt) void this.load((this.attempt = new AbortController()).signal);
    this.exhibit?.set({
      isSeen: this.isNearScreen,
      rotates: this.autoRotate,
      isPaused: this.paused,
      isStudied: this.study,
    });

    this.toggleAttribute('loaded', this.exhibit !== undefined);
    canvas.ariaLabel = poster.alt = this.alt;
    if (this.poster && poster.getAttribute('src') !== this.poster) poster.src = this.poster;
    poster.hidden = !this.poster || this.exhibit !== undefined;
    message.textContent = this.failure && `${this.poster ? '' : this.alt} ${this.failure}`.trim();
  }

  private async load(signal: AbortSignal): Promise<void> {
    const fail = (error: Error): void => {
      if (signal.aborted || error.message === this.failure) return;
      if (!this.exhibit) this.failure = error.message;
      this.refresh();
      this.dispatchEvent(new ErrorEvent('error', { error, message: error.message }));
    };
    try {
      const { Exhibit } = await import('./exhibit.js');
      const { src, lighting, orthographic, resolution } = this;
      const [url, ...packs] = [src, ...(this.packs.match(/\S+/g) ?? [])].map(
        (address) => new URL(address, this.baseURI),
      );
      const options = { url, packs, lighting, orthographic, resolution, signal, onError: fail };
      const exhibit = await Exhibit.open(this.tree.canvas, options);
      signal.throwIfAborted();
      [this.exhibit, this.failure] = [exhibit, ''];
    } catch (error) {
      if (mayPass(error)) this.retryLater(signal);
      return fail(error as Error);
    }
    this.refresh();
    this.dispatchEvent(new Event('load'));
  }

  /** The next attempt waits for the element to be near the screen, as the first did. */
  private retryLater(signal: AbortSignal): void {
    const retry = (): void => {
      if (signal.aborted) return;
      this.attempt!.abort();
      this.attempt = undefined;
      this.refresh();
    };
    setTimeout(retry, this.retryMilliseconds);
    this.retryMilliseconds = Math.min(LONGEST_RETRY_MILLISECONDS, this.retryMilliseconds * 2);
  }

  private unload(): void {
    this.attempt?.abort();
    this.attempt = this.exhibit = undefined;
    this.failure = '';
    this.retryMilliseconds = FIRST_RETRY_MILLISECONDS;
  }
}

/** Whether a failed download caused the error. A reader's error keeps a side file's download error as its `cause`. */
function mayPass(error: unknown): boolean {
  return error instanceof Error && ((error as VoxelightError).code === 'source-failed' || mayPass(error.cause));
}

for (const name of TEXTS) {
  Object.defineProperty(VoxelightViewer.prototype, name, {
    get(this: Element): string {
      return this.getAttribute(name) ?? '';
    },
    set(this: Element, value: string | null | undefined) {
      if (value === null || value === undefined) this.removeAttribute(name);
      else this.setAttribute(name, value);
    },
  });
}

for (const [name, attribute] of Object.entries(FLAGS)) {
  Object.defineProperty(VoxelightViewer.prototype, name, {
    get(this: Element): boolean {
      return this.hasAttribute(attribute);
    },
    set(this: Element, isOn: boolean) {
      this.toggleAttribute(attribute, Boolean(isOn));
    },
  });
}
