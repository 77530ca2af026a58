export { mountProfilerPanel } from './panel.js';
export { Profiler } from './profiler.js';
export { formatReport, type ProfileReport, type Timing } from './report.js';
