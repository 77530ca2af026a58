import { byId, element } from '../src/apps/ui/dom.js';
import './browser-platform.js';
import { BROWSER_PARTS } from './browser-parts.js';
import { firstPicture } from './parts/start-up.js';
import { describeResults, format } from './report.js';
import { type Results, runSuite } from './suite.js';

const [run, copy] = ['run', 'copy'].map(byId<HTMLButtonElement>);
const say = (text: string): string => (byId('status').textContent = text);

function show(results: Results): void {
  const rows = Object.entries(results.ratios).map(([name, ratio]) => {
    const bar = element('td', { className: 'bar' });
    bar.style.setProperty('--doublings', String(Math.log2(ratio)));
    return element('tr', {}, element('th', { scope: 'row' }, name), element('td', {}, `${format(ratio)}×`), bar);
  });
  const chart = byId<HTMLTableElement>('chart');
  chart.tBodies[0].replaceChildren(...rows);
  chart.hidden = false;
  const text = describeResults(results);
  byId('figures').textContent = text;
  say(`Measured on ${results.adapter}.`);
  copy.disabled = false;
  copy.onclick = () =>
    navigator.clipboard.writeText(`${text}\n\n${results.browser}`).then(
      () => say('Copied.'),
      () => say('The browser did not allow copying. Select the text below.'),
    );
}

run.onclick = async () => {
  run.disabled = copy.disabled = true;
  const parts = new URLSearchParams(location.search).get('parts')?.split(',') ?? [];
  await runSuite(BROWSER_PARTS, parts, (name) => say(`Running ${name}…`)).then(show, (error: Error) =>
    say(error.message),
  );
  run.disabled = false;
};

// in-browser.ts calls these functions.
const runParts = (names: string[]): Promise<Results> =>
  runSuite(BROWSER_PARTS, names, (name) => console.log(`Running ${name}…`));
Object.assign(globalThis, { runParts, firstPicture });
