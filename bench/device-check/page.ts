import '../browser-platform.js';
import { byId, element } from '../../src/apps/ui/dom.js';
import { checkDevice, type Step } from './check-device.js';

const MARKS = { running: '…', passed: '✓', failed: '✗' };

const [run, copy] = ['run', 'copy'].map(byId<HTMLButtonElement>);
const [steps, download] = [byId('steps'), byId<HTMLAnchorElement>('download')];
const say = (text: string): string => (byId('status').textContent = text);

function show({ name, status, summary, problems }: Step): void {
  if (status !== 'running') steps.lastElementChild!.remove();
  const lines = [summary, ...problems].filter(Boolean).map((line) => element('p', {}, line));
  const heading = element('b', { ariaLabel: `${name}: ${status}` }, `${MARKS[status]} ${name}`);
  steps.append(element('li', { className: status }, heading, ...lines));
}

run.onclick = async () => {
  run.disabled = copy.disabled = download.hidden = true;
  steps.replaceChildren();
  say('Checking. Keep this tab in front.');
  const report = await checkDevice(show);
  const json = JSON.stringify(report, null, 2);
  byId('json').textContent = json;
  URL.revokeObjectURL(download.href);
  download.href = URL.createObjectURL(new Blob([json], { type: 'application/json' }));
  copy.onclick = () =>
    Promise.resolve()
      .then(() => navigator.clipboard.writeText(json))
      .then(
        () => say('Copied.'),
        () => say('The browser did not allow copying. Save the report, or select it below.'),
      );
  say(
    report.hasPassed
      ? 'Everything works on this device.'
      : 'Something failed. Please attach the report to a bug report.',
  );
  run.disabled = copy.disabled = download.hidden = byId('report').hidden = false;
};
