import { VoxelightError } from '../base/errors.js';
import type { Renderer } from '../renderer/renderer.js';

export interface ControlsOptions {
  /** Where to listen for keys. Default: the canvas, which then takes the focus when pressed. */
  keyTarget?: HTMLElement | Window;
  /** Leaves the page its scrolling: the wheel zooms only with Ctrl, and a finger that moves up or down scrolls. */
  leavesScrolling?: boolean;
}

/** What the user did since the input was last read. Distances are in heights of the canvas. */
export interface Gestures {
  /** One finger, the left button, or the locked pointer. */
  turn: [right: number, down: number];
  /** Two fingers, or another button. */
  pan: [right: number, down: number];
  /** The logarithm of how much nearer the wheel or a pinch asks to be. */
  zoom: number;
}

/** A press that moves less than this many pixels is a click, and moves nothing. */
const DRAG_PIXELS = 5;
const ZOOM_PER_WHEEL_PIXEL = 0.0015;
const WHEEL_UNIT_PIXELS = [1, 16, 400];
/** Keys by their physical position, whatever their labels. */
const MOVE_KEYS = {
  right: [
    ['KeyD', 'ArrowRight'],
    ['KeyA', 'ArrowLeft'],
  ],
  forward: [
    ['KeyW', 'ArrowUp'],
    ['KeyS', 'ArrowDown'],
  ],
  up: [['Space'], ['KeyC']],
  zoom: [
    ['Equal', 'NumpadAdd'],
    ['Minus', 'NumpadSubtract'],
  ],
  hurry: [['ShiftLeft', 'ShiftRight'], []],
};
const USED_KEYS = Object.values(MOVE_KEYS).flat(2);
/** Plus and minus are also matched by label, as each layout puts them elsewhere. This maps the labels to key codes. */
const KEY_OF_LABEL = new Map([
  ['+', 'Equal'],
  ['=', 'Equal'],
  ['-', 'Minus'],
]);

/** The base of all controls. It collects a canvas's input, and moves the camera before each frame of `start()`. */
export abstract class Controls {
  /** While false, input is ignored and the camera is left alone. */
  enabled = true;
  /** Added to the keys, for an on-screen stick or a gamepad: each from −1 to 1. */
  readonly stick = { right: 0, forward: 0, up: 0 };
  protected readonly canvas: HTMLCanvasElement;
  private readonly leavesScrolling: boolean;
  /** The keys that are down, each with the key code that it stands for. */
  private readonly keys = new Map<string, string>();
  private readonly pointers = new Map<number, { x: number; y: number; isDragging: boolean }>();
  private readonly lifetime = new AbortController();
  private gestures = noGestures();

  constructor(
    protected readonly renderer: Renderer,
    options: ControlsOptions,
  ) {
    const { canvas } = renderer;
    if (!canvas || !('style' in canvas)) {
      throw new VoxelightError('invalid-argument', 'Controls need a renderer that draws to a canvas on the page.');
    }
    this.canvas = canvas;
    this.leavesScrolling = options.leavesScrolling ?? false;
    canvas.style.touchAction = this.leavesScrolling ? 'pan-y' : 'none';
    if (canvas.tabIndex < 0) canvas.tabIndex = 0;
    this.listen(options.keyTarget ?? canvas);
    const unsubscribe = renderer.on('frame', ({ deltaSeconds }) => this.update(deltaSeconds));
    this.lifetime.signal.addEventListener('abort', unsubscribe);
  }

  /** Moves the camera. Call it yourself only if you draw with `render()`. */
  update(deltaSeconds: number): void {
    const { gestures } = this;
    this.gestures = noGestures();
    if (this.enabled) this.move(gestures, deltaSeconds);
  }

  destroy(): void {
    this.lifetime.abort();
  }

  protected abstract move(gestures: Gestures, deltaSeconds: number): void;

  /** The combined input of the keys and the stick on one axis, from −1 to 1. */
  protected axis(name: keyof typeof MOVE_KEYS): number {
    const held = [...this.keys.values()];
    const [more, less] = MOVE_KEYS[name].map((codes) => Number(codes.some((code) => held.includes(code))));
    return Math.min(1, Math.max(-1, more - less + (name === 'hurry' || name === 'zoom' ? 0 : this.stick[name])));
  }

  private listen(keyTarget: GlobalEventHandlers): void {
    const { canvas, lifetime, keys, pointers } = this;
    keyTarget.addEventListener('keydown', (event) => this.onKeyDown(event), lifetime);
    window.addEventListener('keyup', ({ code }) => keys.delete(code), lifetime);
    // macOS sends no keyup for a key that is released while Cmd is held.
    for (const type of ['keydown', 'keyup'] as const) {
      window.addEventListener(type, ({ key }) => key === 'Meta' && keys.clear(), lifetime);
    }
    window.addEventListener('blur', () => keys.clear(), lifetime);
    canvas.addEventListener('pointerdown', (event) => this.onPointerDown(event), lifetime);
    canvas.addEventListener('pointermove', (event) => this.onPointerMove(event), lifetime);
    for (const type of ['pointerup', 'pointercancel'] as const) {
      canvas.addEventListener(type, ({ pointerId }) => pointers.delete(pointerId), lifetime);
    }
    canvas.addEventListener('contextmenu', (event) => this.enabled && event.preventDefault(), lifetime);
    canvas.addEventListener('wheel', (event) => this.onWheel(event), { signal: lifetime.signal, passive: false });
  }

  private onKeyDown(event: KeyboardEvent): void {
    const target = event.target instanceof Element ? event.target : undefined;
    const isTaken = target?.closest('input, select, textarea, dialog, [contenteditable]') || event.defaultPrevented;
    const pressesButton = event.code === 'Space' && target?.closest('button, a, summary');
    if (!this.enabled || isTaken || pressesButton || event.ctrlKey || event.metaKey || event.altKey) return;
    const code = KEY_OF_LABEL.get(event.key) ?? event.code;
    if (!USED_KEYS.includes(code) || (this.leavesScrolling && code === 'Space')) return;
    this.keys.set(event.code, code);
    event.preventDefault();
  }

  private onPointerDown({ pointerId, clientX: x, clientY: y }: PointerEvent): void {
    if (!this.enabled || document.pointerLockElement === this.canvas) return;
    this.pointers.set(pointerId, { x, y, isDragging: false });
    this.canvas.setPointerCapture(pointerId);
  }

  private onPointerMove(event: PointerEvent): void {
    const { gestures, pointers } = this;
    const add = (total: number[], right: number, down: number): void => {
      total[0] += right / this.canvas.clientHeight;
      total[1] += down / this.canvas.clientHeight;
    };
    if (document.pointerLockElement === this.canvas) return add(gestures.turn, event.movementX, event.movementY);
    const pointer = pointers.get(event.pointerId);
    if (!pointer) return;
    const [right, down] = [event.clientX - pointer.x, event.clientY - pointer.y];
    pointer.isDragging ||= Math.hypot(right, down) >= DRAG_PIXELS;
    if (!pointer.isDragging) return;

    const other = [...pointers.values()].find((candidate) => candidate !== pointer);
    if (other) {
      const gap = (x: number, y: number): number => Math.max(1, Math.hypot(x - other.x, y - other.y));
      gestures.zoom += Math.log(gap(event.clientX, event.clientY) / gap(pointer.x, pointer.y));
      add(gestures.pan, right / 2, down / 2);
    } else {
      add(event.buttons & 1 ? gestures.turn : gestures.pan, right, down);
    }
    Object.assign(pointer, { x: event.clientX, y: event.clientY });
  }

  private onWheel(event: WheelEvent): void {
    // A pinch on a touchpad comes as a wheel with Ctrl.
    if (!this.enabled || (this.leavesScrolling && !event.ctrlKey && !event.metaKey)) return;
    event.preventDefault();
    if (document.pointerLockElement === this.canvas) return;
    this.gestures.zoom -= event.deltaY * WHEEL_UNIT_PIXELS[event.deltaMode] * ZOOM_PER_WHEEL_PIXEL;
  }
}

function noGestures(): Gestures {
  return { turn: [0, 0], pan: [0, 0], zoom: 0 };
}
