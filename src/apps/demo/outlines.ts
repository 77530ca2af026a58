import type { Box, Outline, Renderer, Vector } from 'voxelight';

type Name = 'target' | 'selection';

/** An outline around what the pointer aims at, and one around the selection. */
export class Outlines {
  private readonly outlines: Record<Name, Outline>;
  private readonly shown = new Map<Name, Box | Vector | undefined>();
  private isHidden = false;

  constructor(renderer: Renderer) {
    this.outlines = {
      target: renderer.addOutline({ color: [255, 255, 255], width: 1.5 }),
      selection: renderer.addOutline({ color: [255, 199, 97] }),
    };
  }

  show(name: Name, target: Box | Vector | undefined): void {
    this.shown.set(name, target);
    this.outlines[name].show(this.isHidden ? null : target);
  }

  async hiddenWhile<Result>(work: () => Promise<Result>): Promise<Result> {
    this.setHidden(true);
    return work().finally(() => this.setHidden(false));
  }

  private setHidden(isHidden: boolean): void {
    this.isHidden = isHidden;
    for (const [name, target] of this.shown) this.show(name, target);
  }
}
