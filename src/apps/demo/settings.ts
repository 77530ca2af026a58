import type { Renderer } from 'voxelight';
import { WorldStore } from 'voxelight/storage';
import { noteInAddress, readAddress } from '../ui/address.js';
import { byId, element } from '../ui/dom.js';
import { ask, attempt } from '../ui/messages.js';
import { openPublishedMap, withScheme } from './published-map.js';
import type { Session } from './session.js';

/** `changeQuality` gets null for the automatic one. */
export function wireSettings(session: Session, changeQuality: (quality: string | null) => Promise<void>): void {
  const { renderer } = session;
  const [quality, distance] = ['quality', 'distance'].map(byId<HTMLSelectElement>);
  const [time, animate, seed] = ['time', 'animate', 'seed'].map(byId<HTMLInputElement>);
  renderer.configure({ animate: renderer.quality !== 'low' && !matchMedia('(prefers-reduced-motion)').matches });
  quality.value = readAddress().quality ?? 'auto';
  distance.value = String(renderer.settings.viewDistance);
  time.valueAsNumber = renderer.settings.timeOfDay;
  animate.checked = renderer.settings.animate;
  seed.value = new URLSearchParams(location.search).get('seed') ?? '';

  quality.onchange = () => attempt(() => changeQuality(quality.value === 'auto' ? null : quality.value));
  distance.onchange = () => {
    renderer.configure({ viewDistance: Number(distance.value) });
    noteInAddress({ distance: distance.value });
  };
  time.oninput = () => renderer.configure({ timeOfDay: time.valueAsNumber });
  time.onchange = () => noteInAddress({ time: time.value });
  animate.onchange = () => renderer.configure({ animate: animate.checked });
  wireProfiler(renderer);

  const openSeed = (value: string): void =>
    attempt(() => session.leave({ seed: value, land: 'riverlands', world: null, camera: null }));
  byId<HTMLFormElement>('seed-form').onsubmit = (event) => (event.preventDefault(), openSeed(seed.value));
  byId<HTMLFormElement>('tiles-form').onsubmit = (event) => {
    event.preventDefault();
    void openTypedMap(session);
  };
  byId('new-world').onclick = () => openSeed(crypto.randomUUID().slice(0, 8));
  byId('settings').onclick = () => {
    byId<HTMLDialogElement>('settings-dialog').showModal();
    void listWorlds(session);
  };
  byId('help').onclick = () => byId<HTMLDialogElement>('help-dialog').showModal();
}

/** The page stays as it is unless the map opens. */
async function openTypedMap(session: Session): Promise<void> {
  const [address, status] = [withScheme(byId<HTMLInputElement>('tiles').value.trim()), byId('tiles-status')];
  status.textContent = 'Opening…';
  try {
    await openPublishedMap(address);
    status.textContent = '';
    await session.leave({ tiles: address, camera: null, time: null });
  } catch (error) {
    status.textContent = (error as Error).message;
  }
}

function wireProfiler(renderer: Renderer): void {
  const checkbox = byId<HTMLInputElement>('profile');
  let close: (() => void) | undefined;
  checkbox.checked = false;
  byId('profiler').replaceChildren();
  checkbox.onchange = () =>
    attempt(async () => {
      const { mountProfilerPanel, Profiler } = await import('voxelight/profiler');
      close?.();
      close = undefined;
      if (!checkbox.checked)
        return renderer.configure({ debugView: 'none', freezeCulling: false, occlusionCulling: true });
      const profiler = new Profiler(renderer);
      const unmount = mountProfilerPanel(profiler, byId('profiler'));
      close = () => (unmount(), profiler.destroy());
      renderer.invalidate();
    });
}

async function listWorlds(session: Session): Promise<void> {
  // If storage is blocked, the user was told when the page opened.
  const worlds = await WorldStore.list().catch(() => []);
  const rows = worlds.map(({ name }) => {
    const open = (): Promise<void> => session.leave({ world: name, camera: null, time: null });
    const remove = async (): Promise<void> => {
      if (await ask(`Delete ${name}?`, 'All that was built in it is lost for good.', 'Delete'))
        await WorldStore.delete(name);
      await listWorlds(session);
    };
    const button = (label: string, act: () => Promise<void>): HTMLElement =>
      element(
        'button',
        { ariaLabel: `${label} ${name}`, disabled: name === session.name, onclick: () => attempt(act) },
        label,
      );
    return element('li', {}, element('span', {}, name), button('Open', open), button('Delete', remove));
  });
  byId('worlds').replaceChildren(...rows);
}
