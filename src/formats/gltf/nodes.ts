import type { GLTF } from '@gltf-transform/core';
import { type Mat4Arg, mat4d } from 'wgpu-matrix';
import { floatsOf, type GltfData } from './data.js';
import { damaged, entryOf, tooLarge } from './errors.js';
import { extensionOf } from './extensions.js';

const MAX_NODES = 100_000;
const MAX_DEPTH = 1024;

/** A node with a mesh, where the scene puts it. */
export interface PlacedNode {
  node: GLTF.INode;
  mesh: GLTF.IMesh;
  sceneFromNode: Mat4Arg;
}

/** One copy of a node's mesh. A node has one, unless it uses EXT_mesh_gpu_instancing. */
export interface Instance {
  sceneFromMesh: Mat4Arg;
  /** A linear RGB factor for the instance's colours. */
  tint: ArrayLike<number> | undefined;
}

function compose(
  translation: ArrayLike<number> = [0, 0, 0],
  rotation: ArrayLike<number> = [0, 0, 0, 1],
  scale: ArrayLike<number> = [1, 1, 1],
): Mat4Arg {
  const turned = mat4d.scale(mat4d.fromQuat(Array.from(rotation)), Array.from(scale));
  return mat4d.setTranslation(turned, Array.from(translation));
}

function parentFromNode({ matrix, translation, rotation, scale }: GLTF.INode): Mat4Arg {
  return matrix ?? compose(translation, rotation, scale);
}

function instancingOf(node: GLTF.INode): Record<string, number> {
  return extensionOf<{ attributes?: Record<string, number> }>(node, 'EXT_mesh_gpu_instancing')?.attributes ?? {};
}

/** A file's tree of nodes, at rest. */
export class NodeTree {
  private readonly nodes: GLTF.INode[];
  private readonly parents = new Map<number, number>();
  private readonly placements = new Map<number, Mat4Arg>();

  constructor(private readonly data: GltfData) {
    this.nodes = data.json.nodes ?? [];
    if (this.nodes.length > MAX_NODES) throw tooLarge(`it has more than ${MAX_NODES} nodes`);
    this.nodes.forEach(({ children = [] }, parent) => children.forEach((child) => this.parents.set(child, parent)));
  }

  /** The visible mesh nodes of the default scene. In a file without scenes, every tree of nodes is shown. */
  meshNodes(): PlacedNode[] {
    const { scene = 0, scenes = [], meshes } = this.data.json;
    const roots =
      scenes.length > 0
        ? (entryOf(scenes, scene, 'scene').nodes ?? [])
        : [...this.nodes.keys()].filter((index) => !this.parents.has(index));
    const placed: PlacedNode[] = [];
    let visits = 0;
    const visit = (index: number, sceneFromParent: Mat4Arg, depth: number): void => {
      checkDepth(depth);
      if (++visits > MAX_NODES) throw tooLarge(`its scene has more than ${MAX_NODES} nodes`);
      const node = entryOf(this.nodes, index, 'node');
      if (extensionOf<{ visible?: boolean }>(node, 'KHR_node_visibility')?.visible === false) return;
      const sceneFromNode = mat4d.multiply(sceneFromParent, parentFromNode(node));
      if (node.mesh !== undefined) placed.push({ node, mesh: entryOf(meshes, node.mesh, 'mesh'), sceneFromNode });
      for (const child of node.children ?? []) visit(child, sceneFromNode, depth + 1);
    };
    for (const root of roots) visit(root, mat4d.identity(), 0);
    return placed;
  }

  /** The number of instances, from the JSON alone and without reading any buffer. */
  instanceCount(node: GLTF.INode): number {
    const [first] = Object.values(instancingOf(node));
    return first === undefined ? 1 : entryOf(this.data.json.accessors, first, 'accessor').count;
  }

  async instances({ node, sceneFromNode }: PlacedNode): Promise<Instance[]> {
    const attributes = instancingOf(node);
    const read = async (name: string, width: number) => {
      const floats = name in attributes ? floatsOf(await this.data.accessor(attributes[name]), width) : undefined;
      return (instance: number) => floats?.subarray(instance * width, (instance + 1) * width);
    };
    const [translation, rotation, scale, tint] = [
      await read('TRANSLATION', 3),
      await read('ROTATION', 4),
      await read('SCALE', 3),
      await read('_COLOR_0', 3),
    ];
    return Array.from({ length: this.instanceCount(node) }, (_, at) => ({
      sceneFromMesh: mat4d.multiply(sceneFromNode, compose(translation(at), rotation(at), scale(at))),
      tint: tint(at),
    }));
  }

  /** For each of a skin's joints, the matrix that takes a vertex from the mesh straight into the scene. */
  jointMatrices(skinIndex: number): Promise<Mat4Arg[]> {
    const { data } = this;
    return data.once(`skin ${skinIndex}`, async () => {
      const { joints, inverseBindMatrices } = entryOf(data.json.skins, skinIndex, 'skin');
      const binds =
        inverseBindMatrices === undefined ? undefined : floatsOf(await data.accessor(inverseBindMatrices), 16);
      return joints.map((joint, at) =>
        mat4d.multiply(this.sceneFrom(joint), binds?.subarray(at * 16, at * 16 + 16) ?? mat4d.identity()),
      );
    });
  }

  /** The matrix from a node to the scene. It works for any node, as a joint need not be in the scene. */
  private sceneFrom(index: number, depth = 0): Mat4Arg {
    checkDepth(depth);
    if (!this.placements.has(index)) {
      const parent = this.parents.get(index);
      const own = parentFromNode(entryOf(this.nodes, index, 'node'));
      this.placements.set(index, parent === undefined ? own : mat4d.multiply(this.sceneFrom(parent, depth + 1), own));
    }
    return this.placements.get(index)!;
  }
}

function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw damaged(`its nodes form a cycle, or nest more than ${MAX_DEPTH} deep`);
}
