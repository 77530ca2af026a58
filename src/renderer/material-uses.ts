// Which of the users' materials a scene shows, and what those do to its frames and its shadows.

import { grow } from '../voxels/space.js';
import { boundsOfProp } from '../world/prop.js';
import type { Content } from './scene-painter.js';
import { boxOfChunk } from './shadows/caster-tracker.js';
import type { CasterChange } from './shadows/shadow-map.js';
import { MAX_DISPLACEMENT } from './user/layouts.js';
import type { LinkedMaterial } from './user/material-code.js';

type Test = (material: LinkedMaterial) => boolean;

export class MaterialUses {
  /** What the shadows were last drawn for. */
  private seen = { seconds: 0, materials: 0, props: 0 };

  constructor(private readonly content: Pick<Content, 'materials' | 'gpuWorld' | 'props'>) {}

  get hasAny(): boolean {
    return this.isInChunks(() => true) || this.isOnProps(() => true);
  }

  /** Whether the picture changes with time. Far rings are not displaced, and nor are props. */
  get isAnimated(): boolean {
    const changesColor: Test = ({ usesTime, hasSurface }) => usesTime && hasSurface;
    return (
      this.isInChunks(({ usesTime }) => usesTime, 0) || this.isInChunks(changesColor) || this.isOnProps(changesColor)
    );
  }

  /** See `View.displacement`. */
  get displacement(): number {
    return this.isInChunks(({ isDisplaced }) => isDisplaced, 0) ? MAX_DISPLACEMENT : 0;
  }

  /** The casters that have moved or got other holes since the last call. */
  takeCasterChanges(seconds: number): CasterChange[] {
    const { materials, gpuWorld, props } = this.content;
    const { linked, values } = materials.user;
    const [before, now] = [this.seen, { seconds, ...values.versions }];
    this.seen = now;
    if (linked.size === 0 || (before.seconds === seconds && before.props === now.props)) return [];
    const hasChanged = (material: LinkedMaterial, by: 'materials' | 'props'): boolean =>
      (material.usesTime && before.seconds !== seconds) ||
      (before[by] !== now[by] && Object.keys(material.material.uniforms).length > 0);

    const changes: CasterChange[] = [];
    for (const chunk of gpuWorld.store.withMaterials) {
      let [moves, hasNewHoles] = [false, false];
      for (const { material: name, surface, shape, model } of chunk.lod === 0 ? chunk.withMaterials : []) {
        const material = linked.get(name!);
        if (!material || surface === 'translucent' || !hasChanged(material, 'materials')) continue;
        moves ||= material.isDisplaced && (surface === 'cutout' || shape !== 'cube' || model !== undefined);
        hasNewHoles ||= material.hasSurface && surface === 'cutout';
      }
      if (moves || hasNewHoles)
        changes.push({ box: grow(boxOfChunk(chunk), MAX_DISPLACEMENT), isDisplacement: !hasNewHoles });
    }
    for (const [prop, used] of props.withMaterials)
      if (used.some((material) => material.hasSurface && hasChanged(material, 'props')))
        changes.push({ box: boundsOfProp(prop) });
    return changes;
  }

  private isInChunks(test: Test, maxLod = Infinity): boolean {
    const { materials, gpuWorld } = this.content;
    const names = [...materials.user.linked].flatMap(([name, material]) => (test(material) ? name : []));
    for (const { lod, withMaterials } of names.length > 0 ? gpuWorld.store.withMaterials : [])
      if (lod <= maxLod && withMaterials.some(({ material }) => names.includes(material!))) return true;
    return false;
  }

  private isOnProps(test: Test): boolean {
    return [...this.content.props.withMaterials.values()].some((used) => used.some(test));
  }
}
