import send from 'send';
import type { Plugin } from 'vite';
import { writeManual } from './manual.js';

const FOLDER = 'node_modules/.cache/manual';

/** Under `npm start`, the pages under docs/ are made when one is first asked for. */
export function manualOnRequest(): Plugin {
  let written: Promise<void> | undefined;
  return {
    name: 'manual-on-request',
    configureServer({ middlewares }) {
      middlewares.use('/docs/', (request, response, next) => {
        written ??= writeManual(FOLDER);
        written.then(() => send(request, request.url!.split('?')[0], { root: FOLDER }).pipe(response), next);
      });
    },
  };
}
