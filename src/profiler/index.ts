export { compareReports, type Comparison } from './compare.js';
export { formatReportAsHtml } from './html-report.js';
export { mountProfilerPanel } from './panel.js';
export { Profiler } from './profiler.js';
export type { ProfileReport, Scenario, Timing } from './report.js';
export type { ScenarioOptions } from './scenarios.js';
export { formatReport } from './text-report.js';
