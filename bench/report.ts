import type { Results } from './suite.js';

export function format(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: value < 10 ? 2 : value < 100 ? 1 : 0 });
}

/** The results as plain text. */
export function describeResults({ adapter, ratios, figures }: Results): string {
  const table = (values: Record<string, number>, unit = ''): string[] =>
    Object.entries(values).map(
      ([name, value]) =>
        `  ${name.padEnd(Math.max(36, ...Object.keys(values).map(({ length }) => length)))}${format(value).padStart(12)}${unit}`,
    );
  return [
    `Adapter: ${adapter}`,
    ...Object.entries(figures).flatMap(([part, values]) => [`\n${part}`, ...table(values)]),
    "\nratios (the peer's median over ours)",
    ...table(ratios, '×'),
  ].join('\n');
}
