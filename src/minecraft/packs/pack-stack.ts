import * as v from 'valibot';
import { show, VoxelightError } from '../../base/errors.js';
import { parseJson } from '../../base/text.js';
import { about, damaged, JAVA_PACKS_ONLY } from '../input/errors.js';
import { type FileInput, type Folder, type LazyFile, openInput, readWhole } from '../input/files.js';

const MAX_JSON_BYTES = 4 * 2 ** 20;
const ASSET = /^assets\/[^/]+\/(blockstates|models|textures)\//;

/** A pack without such a file changes no block. It may hold only sounds, items or menus, or be a data pack. */
const BLOCK_ASSET = /^assets\/[^/]+\/(blockstates|models\/block|textures\/(blocks?|colormap))\//;

const Format = v.union([v.number(), v.array(v.number()), v.object({ max_inclusive: v.number() })]);
/** The versions of the game that a pack or an overlay is for. The fields that say so have changed over the years. */
const Versions = v.object({
  pack_format: v.optional(Format),
  supported_formats: v.optional(Format),
  formats: v.optional(Format),
  max_format: v.optional(Format),
});
const PackMeta = v.object({
  pack: v.fallback(Versions, {}),
  overlays: v.optional(
    v.object({
      entries: v.array(v.object({ directory: v.string(), ...Versions.entries })),
    }),
  ),
});

/** Resource packs and client jars as one folder, in which each file comes from the last pack that has it. */
export class PackStack {
  /** The problems found in the packs. Each affects only the blocks that use the faulty file. */
  readonly problems = new Set<string>();
  private readonly files: Folder = new Map();
  private readonly parsed = new Map<string, Promise<unknown>>();

  static async open(inputs: readonly FileInput[]): Promise<PackStack> {
    const stack = new PackStack();
    for (const [index, input] of inputs.entries()) {
      const opened = await openInput(input);
      const paths = opened instanceof Map ? await stack.add(opened) : undefined;
      if (!paths && opened instanceof Map && [...opened.keys()].some((path) => /(^|\/)manifest\.json$/.test(path)))
        throw new VoxelightError(
          'unknown-format',
          `Pack ${index + 1} is a Bedrock Edition resource pack. ${JAVA_PACKS_ONLY}`,
        );
      if (!paths) {
        throw new VoxelightError(
          'unknown-format',
          `Pack ${index + 1} is not a Java Edition resource pack or client jar: it has no folder "assets".`,
        );
      }
      if (!paths.some((path) => BLOCK_ASSET.test(path)))
        stack.problems.add(`Pack ${index + 1} has no block textures, block models or block states.`);
    }
    return stack;
  }

  /** Such as `pathOf('mod:block/x', 'models', 'json')`. A name without a namespace is the game's. */
  static pathOf(name: string, kind: string, extension: string): string {
    const [path, namespace = 'minecraft'] = name.split(':').reverse();
    return `assets/${namespace}/${kind}/${path}.${extension}`;
  }

  get paths(): string[] {
    return [...this.files.keys()];
  }

  file(path: string): LazyFile | undefined {
    return this.files.get(path);
  }

  /** Undefined if no pack has the file. */
  async json<Schema extends v.GenericSchema>(path: string, schema: Schema): Promise<v.InferOutput<Schema> | undefined> {
    const file = this.files.get(path);
    if (file && !this.parsed.has(path)) this.parsed.set(path, readJson(path, file, schema));
    return this.parsed.get(path);
  }

  /** Notes a problem and gives undefined, unless the error is not about a pack's content. */
  readonly tolerate = (error: unknown): undefined => {
    if (!(error instanceof VoxelightError)) throw error;
    this.problems.add(error.message);
    return undefined;
  };

  /**
   * Returns the paths that were added, or undefined if the folder is not a pack. The pack may be one folder down, as
   * when someone has zipped the folder and not its content.
   */
  private async add(folder: Folder): Promise<string[] | undefined> {
    const roots = [...folder.keys()].flatMap((path) => /^(|.*?\/)(pack\.mcmeta$|assets\/)/.exec(path)?.[1] ?? []);
    if (roots.length === 0) return undefined;
    const root = roots.reduce((shortest, other) => (other.length < shortest.length ? other : shortest));
    const metaFile = folder.get(`${root}pack.mcmeta`);
    const meta = await (metaFile && readJson('pack.mcmeta', metaFile, PackMeta).catch(this.tolerate));
    // Overlays are for ranges of game versions. Those that reach the newest version that the pack knows are used.
    const overlays = meta?.overlays?.entries ?? [];
    const newest = Math.max(...[meta?.pack ?? {}, ...overlays].map(lastFormatOf));
    let added: string[] = [];
    for (const base of [
      root,
      ...overlays.filter((overlay) => lastFormatOf(overlay) === newest).map(({ directory }) => `${root}${directory}/`),
    ]) {
      const paths = [...folder.keys()].filter((path) => path.startsWith(base) && ASSET.test(path.slice(base.length)));
      // An animation's description belongs to the picture of its own pack.
      for (const path of paths) if (path.endsWith('.png')) this.files.delete(`${path.slice(base.length)}.mcmeta`);
      for (const path of paths) this.files.set(path.slice(base.length), folder.get(path)!);
      added = added.concat(paths.map((path) => path.slice(base.length)));
    }
    return added;
  }
}

function lastFormatOf(versions: v.InferOutput<typeof Versions>): number {
  const { max_format: last, formats = versions.supported_formats ?? versions.pack_format ?? 0 } = versions;
  // As a list, `max_format` is a major and a minor version, and `formats` is a range.
  const format = Array.isArray(last) ? last[0] : (last ?? formats);
  return typeof format === 'number' ? format : Array.isArray(format) ? Math.max(...format) : format.max_inclusive;
}

export async function readJson<Schema extends v.GenericSchema>(
  path: string,
  file: LazyFile,
  schema: Schema,
): Promise<v.InferOutput<Schema>> {
  try {
    const { success, output, issues } = v.safeParse(schema, parseJson(await readWhole(file, MAX_JSON_BYTES), 'it'), {
      abortEarly: true,
    });
    if (success) return output;
    throw damaged(`its ${show(v.getDotPath(issues[0]) ?? 'top level')} is not valid`);
  } catch (error) {
    throw about(path, error);
  }
}
