// The server holds the true world. It serves chunks, checks each patch, and relays it to everyone in one order.

import type { Server } from 'node:http';
import * as v from 'valibot';
import type { World } from 'voxelight';
import { type WebSocket, WebSocketServer } from 'ws';
import { createIsland } from './island.js';
import {
  BOUNDS,
  fromBase64,
  MAX_NAME_LENGTH,
  packCells,
  type PageMessage,
  type Player,
  type ServerMessage,
  SOCKET_PATH,
} from './protocol.js';

const MAX_CONNECTIONS = 32;
const MAX_MESSAGE_BYTES = 8192;
const MAX_CELLS_PER_EDIT = 512;
/** A token bucket: a page may send this many messages a second, and save up for a burst of four times as many. */
const MESSAGES_PER_SECOND = 60;
/** A page that reads nothing while this much waits for it is dropped. */
const MAX_UNSENT_BYTES = 2 ** 23;
const KEPT_PATCHES = 10_000;
const TICK_MILLISECONDS = 80;
const HEARTBEAT_MILLISECONDS = 10_000;
const POLICY_VIOLATION = 1008;

const within = (limit: number) => v.pipe(v.number(), v.minValue(-limit), v.maxValue(limit));
const whole = (limit: number) => v.pipe(within(limit), v.integer());
const Message: v.GenericSchema<PageMessage> = v.variant('type', [
  v.object({
    type: v.literal('join'),
    name: v.pipe(v.string(), v.maxLength(MAX_NAME_LENGTH)),
    seen: v.nullable(v.object({ run: v.string(), count: whole(2 ** 50) })),
  }),
  v.object({
    type: v.literal('move'),
    pose: v.object({ position: v.strictTuple([within(1e4), within(1e4), within(1e4)]), heading: within(7) }),
  }),
  v.object({ type: v.literal('edit'), patch: v.string() }),
  v.object({
    type: v.literal('ask'),
    request: whole(2 ** 50),
    chunk: v.strictTuple([whole(64), whole(64), whole(64)]),
  }),
]);

export class SandboxServer {
  readonly world: World = createIsland();
  private readonly sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  private readonly players = new Map<WebSocket, Player>();
  /** Tells this run of the server from an earlier one, whose patches are gone. */
  private readonly run = crypto.randomUUID();
  private readonly recentPatches: string[] = [];
  private patchCount = 0;
  private nextId = 1;

  constructor(http: Server) {
    http.on('upgrade', (request, stream, head) => {
      if (request.url !== SOCKET_PATH) return;
      // Without this check, any site that a player has open could reach a server on the player's machine.
      const { origin, host } = request.headers;
      const isForeign = origin !== undefined && origin.replace(/^https?:\/\//, '') !== host;
      if (isForeign || this.sockets.clients.size >= MAX_CONNECTIONS) stream.end('HTTP/1.1 403 Forbidden\r\n\r\n');
      else this.sockets.handleUpgrade(request, stream, head, (socket) => this.accept(socket));
    });
    const tick = setInterval(
      () => this.broadcast({ type: 'players', players: [...this.players.values()] }),
      TICK_MILLISECONDS,
    );
    http.on('close', () => clearInterval(tick));
  }

  private accept(socket: WebSocket): void {
    let [tokens, lastTime, isAlive] = [MESSAGES_PER_SECOND * 4, performance.now(), true];
    const heartbeat = setInterval(() => {
      if (isAlive) socket.ping();
      else socket.terminate();
      isAlive = false;
    }, HEARTBEAT_MILLISECONDS);
    socket.on('pong', () => (isAlive = true));
    socket.on('close', () => (clearInterval(heartbeat), this.players.delete(socket)));
    // `ws` has closed the socket already, as it does for a message that is too large.
    socket.on('error', () => {});
    socket.on('message', (data: Buffer) => {
      const now = performance.now();
      tokens = Math.min(MESSAGES_PER_SECOND * 4, tokens + ((now - lastTime) / 1000) * MESSAGES_PER_SECOND) - 1;
      lastTime = now;
      if (socket.readyState !== socket.OPEN) return;
      if (tokens < 0) return socket.close(POLICY_VIOLATION, 'Too many messages.');
      try {
        this.handle(socket, v.parse(Message, JSON.parse(data.toString())));
      } catch {
        socket.close(POLICY_VIOLATION, 'A message was not valid.');
      }
    });
  }

  private handle(socket: WebSocket, message: PageMessage): void {
    const { world } = this;
    if (message.type === 'join') return this.join(socket, message);
    const player = this.players.get(socket);
    if (!player) throw new Error('A page must join first.');
    if (message.type === 'move') {
      Object.assign(player, message.pose);
    } else if (message.type === 'ask') {
      const min = message.chunk.map((value) => value * 32);
      const cells = world.read({ min, max: min.map((value) => value + 32) });
      this.send(socket, { type: 'chunk', request: message.request, cells: packCells(world, cells) });
    } else {
      world.applyPatch(fromBase64(message.patch), { within: BOUNDS, maxCells: MAX_CELLS_PER_EDIT, standIns: false });
      this.patchCount++;
      if (this.recentPatches.push(message.patch) > KEPT_PATCHES) this.recentPatches.shift();
      // The patch goes back to its sender too. If two players edit one cell at once, both then end with the later edit.
      this.broadcast({ type: 'patch', patch: message.patch, by: player.id });
    }
  }

  private join(socket: WebSocket, { name, seen }: PageMessage & { type: 'join' }): void {
    if (this.players.has(socket)) throw new Error('A page joins only once.');
    const { run, patchCount: count, recentPatches } = this;
    const missedCount = count - (seen?.count ?? count);
    const canCatchUp = !seen || (seen.run === run && missedCount >= 0 && missedCount <= recentPatches.length);
    const id = this.nextId++;
    this.players.set(socket, { id, name, position: [0, 0, 0], heading: 0 });
    this.send(socket, {
      type: 'welcome',
      id,
      run,
      count,
      missed: canCatchUp ? recentPatches.slice(recentPatches.length - missedCount) : null,
    });
  }

  private broadcast(message: ServerMessage): void {
    for (const socket of this.players.keys()) this.send(socket, message);
  }

  private send(socket: WebSocket, message: ServerMessage): void {
    if (socket.bufferedAmount > MAX_UNSENT_BYTES) socket.terminate();
    else socket.send(JSON.stringify(message));
  }
}
