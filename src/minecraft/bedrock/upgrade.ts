// Takes a Bedrock state of any version to today's. The game leaves chunks that nobody visits as they were.

import { parseProperties, type Properties } from '../game/facts.js';
import type { State } from '../game/states.js';
import { DATA_VALUES, UPGRADES } from './tables.js';

/** Makes a name from a property's value. */
interface Flattening {
  prefix: string;
  flattenedProperty: string;
  suffix: string;
  flattenedValueRemaps?: Properties;
}

interface Remapping {
  oldState: Properties | null;
  newName?: string;
  newFlattenedName?: Flattening;
  newState: Properties | null;
  copiedState?: string[];
}

type ByBlock<Value> = Record<string, Value | undefined>;

/** One release's changes. */
interface Upgrade {
  /** The newest version of a state that it applies to, a byte for each part. */
  version: number;
  remappedStates?: ByBlock<Remapping[]>;
  renamedIds?: ByBlock<string>;
  flattenedProperties?: ByBlock<Flattening>;
  addedProperties?: ByBlock<Properties>;
  removedProperties?: ByBlock<string[]>;
  renamedProperties?: ByBlock<Properties>;
  /** For each property, a key of the index. */
  remappedPropertyValues?: ByBlock<Properties>;
  remappedPropertyValuesIndex?: Record<string, { old: string; new: string }[]>;
}

let upgrades: Upgrade[] | undefined;
let dataValues: Map<string, string[]> | undefined;

/** A state from before 1.13, which is a name and a data value. */
export function stateOfValue(name: string, value: number): State {
  dataValues ??= new Map(
    DATA_VALUES.split('\n').flatMap((line) => {
      const [names, ...states] = line.split(' ');
      return names.split(',').map((other) => [other, states] as const);
    }),
  );
  const states = dataValues.get(name);
  const { name: renamed = name, ...properties } = parseProperties(states?.[value] || states?.[0] || '');
  return { name: renamed, properties };
}

export function upgraded(state: State, version: number): State {
  upgrades ??= UPGRADES.split('\n').map((line) => JSON.parse(line) as Upgrade);
  // Some releases changed states and kept the number, and tools write their own numbers in between. So the steps of the
  // last number that the state has reached are taken again if there are several. They leave an upgraded state as it is.
  const reached = upgrades.findLast((upgrade) => upgrade.version <= version)?.version;
  const repeated = upgrades.filter((upgrade) => upgrade.version === reached);
  const later = upgrades.filter((upgrade) => upgrade.version > version);
  return [...(repeated.length > 1 ? repeated : []), ...later].reduce(apply, state);
}

function apply({ name, properties: before }: State, upgrade: Upgrade): State {
  const own = <Value>(table: ByBlock<Value> | undefined): Value | undefined =>
    table && Object.hasOwn(table, name) ? table[name] : undefined;
  const remapping = own(upgrade.remappedStates)?.find(({ oldState }) =>
    Object.entries(oldState ?? {}).every(([key, value]) => before[key] === value),
  );
  if (remapping) {
    const { newName, newFlattenedName, newState, copiedState = [] } = remapping;
    const copied = Object.entries(before).filter(([key]) => copiedState.includes(key));
    return {
      name: newName ?? flattened(newFlattenedName!, before) ?? name,
      properties: { ...newState, ...Object.fromEntries(copied) },
    };
  }

  const flattening = own(upgrade.flattenedProperties);
  const removed = [...(own(upgrade.removedProperties) ?? []), flattening?.flattenedProperty];
  const properties = Object.entries({ ...own(upgrade.addedProperties), ...before })
    .filter(([key]) => !removed.includes(key))
    .map(([key, value]) => {
      const values = upgrade.remappedPropertyValuesIndex?.[own(upgrade.remappedPropertyValues)?.[key] ?? ''];
      return [own(upgrade.renamedProperties)?.[key] ?? key, values?.find(({ old }) => old === value)?.new ?? value];
    });
  return {
    name: own(upgrade.renamedIds) ?? (flattening && flattened(flattening, before)) ?? name,
    properties: Object.fromEntries(properties) as Properties,
  };
}

function flattened(
  { prefix, flattenedProperty, suffix, flattenedValueRemaps }: Flattening,
  properties: Properties,
): string | undefined {
  const value = properties[flattenedProperty] as string | undefined;
  return value === undefined ? undefined : prefix + (flattenedValueRemaps?.[value] ?? value) + suffix;
}
