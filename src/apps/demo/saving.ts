// Keeping the demo's worlds in the browser, and saying so when that does not work.

import { VoxelightError, type World } from 'voxelight';
import type { Metadata } from 'voxelight/formats';
import { WorldStore } from 'voxelight/storage';
import { Notice } from '../ui/messages.js';
import type { Session } from './session.js';

/** Without a store the world still opens, and what was saved is left untouched. */
export async function openStore(name: string, world: World): Promise<WorldStore | Error> {
  try {
    return await WorldStore.open(name, world);
  } catch (error) {
    const isLocked = error instanceof VoxelightError && error.code === 'storage-locked';
    return isLocked
      ? WorldStore.open(name, world, { readOnly: true }).catch((cause: Error) => cause)
      : (error as Error);
  }
}

/** Saves a world under a name that no other has, and returns that name. */
export async function saveAsNew(wanted: string, world: World, metadata: Metadata): Promise<string> {
  const taken = new Set((await WorldStore.list()).map(({ name }) => name));
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = `${wanted} ${copy}`;
  const store = await WorldStore.open(name, world);
  store.metadata = metadata;
  keepSaves();
  await store.close();
  return name;
}

/** Holds a notice on screen for as long as a session's edits are not being saved. */
export function watchSaving(session: Session, store: WorldStore | Error): void {
  const notice = new Notice(session.signal);
  if (store instanceof Error) return notice.show(`Edits here will not be saved: ${store.message}`);
  if (store.readOnly) {
    notice.show('Edits here will not be saved, as this world is open in another tab.');
    return void takeOver(session, store, notice).catch(() => {});
  }
  store.on('error', (error) => notice.show(`Not saved: ${error.message}`));
  store.on('saved', () => notice.hide());
  // Firefox asks the user before it makes storage persistent, so the request waits until there is an edit to lose.
  const unsubscribe = session.edits.onEdit(() => (unsubscribe(), keepSaves()));
  // The store hears of voxel edits at once, but only polls for props. The store reports its own failures.
  session.edits.onEdit(() => void store.flush().catch(() => {}));
}

/** Once the other tab has closed, loads what that tab saved. The user may keep what was built here meanwhile. */
async function takeOver(session: Session, store: WorldStore, notice: Notice): Promise<void> {
  do {
    // A tab in the background would take the world from one that is only reloading.
    while (document.hidden)
      await new Promise((resolve) => document.addEventListener('visibilitychange', resolve, { once: true }));
    await store.whenUnlocked();
  } while (document.hidden);
  if (!session.hasUnsavedEdits) return location.reload();
  notice.show('The other tab has closed. What you have built in this one is not saved yet.', {
    async 'Save it as a new world'() {
      const name = await saveAsNew(session.name, session.world, session.metadata);
      session.hasUnsavedEdits = false;
      await session.leave(
        { world: name },
        `What you built is saved as “${name}”. “${session.name}” is in the settings.`,
      );
    },
    'Open the saved world': () => session.leave({}),
  });
}

/** Asks the browser not to evict the saved worlds when the disk runs low or the site goes unvisited. */
function keepSaves(): void {
  navigator.storage?.persist?.().catch(() => {});
}
