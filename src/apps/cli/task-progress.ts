import { printNote, redrawNote } from './terminal.js';

const PROGRESS_MILLISECONDS = 2000;
const BAR_WIDTH = 30;

/** Shows how far one input's task is. A terminal gets a bar that is redrawn, and a log a new line now and then. */
export class TaskProgress {
  private lastPrint = performance.now();
  private isBarOpen = false;

  constructor(private readonly label: string) {}

  showLoading(loaded: number, pending: number): void {
    if (pending > 0 && this.isDue()) printNote(`${this.label}: ${loaded} done, ${pending} to go`);
  }

  showProgress(fraction: number): void {
    const filled = '#'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
    const bar = `${this.label}: [${filled}] ${Math.floor(fraction * 100)}%`;
    if (process.stderr.isTTY) {
      this.isBarOpen = true;
      redrawNote(bar);
    } else if (fraction === 1 || this.isDue()) printNote(bar);
  }

  showWarning(message: string): void {
    this.end();
    printNote(`voxelight: warning: ${message}`);
  }

  /** Ends the bar's line. */
  end(): void {
    if (this.isBarOpen) printNote('');
    this.isBarOpen = false;
  }

  private isDue(): boolean {
    const isDue = performance.now() - this.lastPrint >= PROGRESS_MILLISECONDS;
    if (isDue) this.lastPrint = performance.now();
    return isDue;
  }
}
