// A server and its clients, wired as docs/games.md says.

import { expect, test } from 'vitest';
import { AIR, History, rgb, World } from 'voxelight';
import { box, seeded } from '../support/worlds.js';

const [GRASS, FIRE, ASH, BRICK] = [rgb(0, 200, 0), rgb(250, 90, 0), rgb(60, 60, 60), rgb(170, 60, 40)];
const LAND = box([0, 0, 0], [64, 32, 32]);
/** All edits fall in here, across two chunks and the surface, so that they often meet. */
const SITE = box([30, 7, 0], [34, 9, 2]);

function siteOf(world) {
  const { palette, indices } = world.read(SITE);
  return Array.from(indices, (index) => palette[index]);
}

function createGame(clientCount) {
  const server = new World();
  server.fill(box([0, 0, 0], [64, 8, 32]), GRASS);
  const clients = Array.from({ length: clientCount }, () => {
    const world = new World();
    const client = { world, history: new History(world), outbox: [], inbox: [] };
    world.setSource({
      bounds: LAND,
      load: ({ x }) => server.read(box([x * 32, 0, 0], [x * 32 + 32, 32, 32])),
    });
    // A rule of the game, which edits from inside a listener, and is registered before the network.
    world.on('change', (change) => {
      if (change.origin === 'patch') return;
      for (const [x, y, z, , after] of change.cells()) if (after === FIRE) world.set(x, y, z, ASH);
    });
    world.on('change', (change) => change.origin !== 'patch' && client.outbox.push(change.patch()));
    return client;
  });
  const upload = ({ outbox }) => {
    for (const patch of outbox.splice(0, 1)) {
      server.applyPatch(patch);
      for (const { inbox } of clients) inbox.push(patch);
    }
  };
  const download = ({ world, inbox }) => inbox.splice(0, 1).forEach((patch) => world.applyPatch(patch));
  const flush = () => {
    for (const client of clients) while (client.outbox.length > 0) upload(client);
    for (const client of clients) while (client.inbox.length > 0) download(client);
  };
  return { server, clients, upload, download, flush };
}

function playerOf(random) {
  const pick = (options) => options[Math.floor(random() * options.length)];
  const build = ({ world, history }) => {
    const min = [pick([30, 31, 32]), pick([7, 8]), pick([0, 1])];
    const region = box(min, [min[0] + pick([1, 2]), min[1] + 1, min[2] + 1]);
    history.transact(() => world.fill(region, pick([AIR, FIRE, BRICK, GRASS])));
  };
  return { pick, build };
}

test.each([1, 2, 3, 4, 5, 6])('all end with the same world, however messages are delayed (seed %d)', async (seed) => {
  const { server, clients, upload, download, flush } = createGame(3);
  const { pick, build } = playerOf(seeded(seed));
  const loadAndBuild = async (client) => (await client.world.load(LAND), build(client));
  const actions = [
    ...[loadAndBuild, upload, download, download].flatMap((action) => [action, action]),
    ({ history }) => history.undo(),
    ({ history }) => history.redo(),
    ({ world }) => world.unload(LAND),
  ];
  for (let turn = 0; turn < 200; turn++) await pick(actions)(pick(clients));
  flush();
  for (const { world } of clients) await world.load(LAND);
  expect(clients.map(({ world }) => siteOf(world))).toEqual(clients.map(() => siteOf(server)));
  expect(siteOf(server)).not.toContain(FIRE);
});

test.each([1, 2, 3, 4, 5, 6])('undoing gives everyone the ground back, loaded or not (seed %d)', async (seed) => {
  const { server, clients, flush } = createGame(2);
  const { pick, build } = playerOf(seeded(seed));
  const travel = async ({ world }) => {
    flush();
    if (pick([true, false])) world.unload(LAND);
    if (pick([true, false])) await world.load(LAND);
  };
  for (let round = 0; round < 6; round++) {
    const client = pick(clients);
    const states = [];
    client.history.clear();
    while (states.length < 4) {
      await client.world.load(LAND);
      const [before, byteSize] = [siteOf(server), client.history.byteSize];
      build(client);
      if (client.history.byteSize > byteSize) states.push(before);
      await travel(client);
    }
    // The first step stays, so that later rounds start from a changed world.
    for (const before of states.slice(1).reverse()) {
      client.history.undo();
      await travel(client);
      expect(siteOf(server)).toEqual(before);
    }
  }
  for (const { world } of clients) await world.load(LAND);
  expect(clients.map(({ world }) => siteOf(world))).toEqual([siteOf(server), siteOf(server)]);
});

test('undoing an edit over ground that its author never loaded gives the ground back too', async () => {
  const { server, clients, flush } = createGame(2);
  const [author, other] = clients;
  const before = siteOf(server);
  author.history.transact(() => author.world.fill(SITE, BRICK));
  flush();
  await other.world.load(LAND);
  author.history.undo();
  flush();
  for (const { world } of clients) await world.load(LAND);
  expect([server, author.world, other.world].map(siteOf)).toEqual([before, before, before]);
});
