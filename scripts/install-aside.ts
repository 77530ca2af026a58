import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** Installs a package that is too large for `npm start` and `npm test` in a folder of its own, and loads it, or a path in it. */
export function installAside<Module>(name: string, version: string, path = ''): Module {
  return createRequire(import.meta.url)(resolveAside(name, version, path)) as Module;
}

/** Installs it likewise, and gives the file's path. */
export function resolveAside(name: string, version: string, path = ''): string {
  const folder = new URL(`../node_modules/.aside/${name}@${version}/`, import.meta.url);
  const manifest = new URL('package.json', folder);
  if (!existsSync(new URL('package-lock.json', folder))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(manifest, JSON.stringify({ dependencies: { [name]: version } }));
    execSync('npm install --prefix . --ignore-scripts --silent', { cwd: folder, stdio: 'inherit' });
  }
  return createRequire(manifest).resolve(name + path);
}
