import { AIR, type Cells, type ChunkAddress, type World } from 'voxelight';
import {
  BOUNDS,
  fromBase64,
  type PageMessage,
  type Player,
  type Pose,
  type ServerMessage,
  SOCKET_PATH,
  toBase64,
  unpackCells,
} from './protocol.js';

const RETRY_MILLISECONDS = 1000;
/** Edits go out at this pace, so that a pile of them from a time offline stays within the server's limit. */
const SEND_MILLISECONDS = 40;
const POLICY_VIOLATION = 1008;

interface Listener {
  players(others: Player[]): void;
  status(text: string): void;
}

/**
 * Keeps a world the same as the server's. Edits show at once, are sent when there is a connection, and are never lost.
 */
export class Connection {
  private socket: WebSocket | undefined;
  private id: number | undefined;
  private seen: { run: string; count: number } | null = null;
  /** Our own patches that the server has not sent back yet, and how many of them have gone out on this socket. */
  private readonly unconfirmed: string[] = [];
  private sentCount = 0;
  private readonly requests = new Map<number, { resolve: (cells: Cells) => void; reject: (reason: unknown) => void }>();
  private nextRequest = 0;

  constructor(
    private readonly world: World,
    private readonly name: string,
    private readonly listener: Listener,
  ) {
    world.on('change', (change) => change.origin !== 'patch' && this.unconfirmed.push(toBase64(change.patch())));
    setInterval(() => this.sendNextEdit(), SEND_MILLISECONDS);
    this.connect();
  }

  /** Whether the server has all of our edits, and we are connected to hear of the others'. */
  get isInStep(): boolean {
    return this.id !== undefined && this.unconfirmed.length === 0;
  }

  move(pose: Pose): void {
    if (this.id !== undefined) this.send({ type: 'move', pose });
  }

  private connect(): void {
    const socket = new WebSocket(new URL(SOCKET_PATH, location.href.replace(/^http/, 'ws')));
    socket.onopen = () => this.send({ type: 'join', name: this.name, seen: this.seen });
    socket.onmessage = ({ data }: MessageEvent<string>) => this.receive(JSON.parse(data) as ServerMessage);
    socket.onclose = ({ code, reason }) => {
      this.id = undefined;
      for (const { reject } of this.requests.values()) reject(new Error('the connection was lost'));
      this.listener.players([]);
      if (code === POLICY_VIOLATION)
        return this.listener.status(`The server sent you away: ${reason} Reload the page.`);
      this.listener.status('Offline. You can go on building, and it is sent when the server is back.');
      setTimeout(() => this.connect(), RETRY_MILLISECONDS);
    };
    this.socket = socket;
  }

  private receive(message: ServerMessage): void {
    if (message.type === 'welcome') {
      this.catchUp(message);
    } else if (message.type === 'players') {
      this.listener.players(message.players.filter(({ id }) => id !== this.id));
    } else if (message.type === 'chunk') {
      this.requests.get(message.request)?.resolve(unpackCells(this.world, message.cells));
    } else {
      this.seen!.count++;
      if (message.by === this.id) {
        this.unconfirmed.shift();
        this.sentCount--;
      }
      this.apply([message.patch]);
    }
  }

  private catchUp({ id, run, count, missed }: ServerMessage & { type: 'welcome' }): void {
    if (!missed || !this.seen) this.startAfresh();
    this.id = id;
    this.seen = { run, count };
    this.sentCount = 0;
    this.apply(missed ?? []);
    this.listener.status('');
  }

  /** Forgets all that the server has sent, as after its restart. Our unconfirmed edits are kept. */
  private startAfresh(): void {
    const { world, unconfirmed } = this;
    const { length } = unconfirmed;
    // Without a source, writing air removes the edits. The server must not hear of this as an edit.
    world.setSource(null);
    world.fill(BOUNDS, AIR);
    unconfirmed.length = length;
    world.setSource({ bounds: BOUNDS, load: (chunk, signal) => this.load(chunk, signal) });
  }

  /** Our unconfirmed edits will come after these on the server, so they are put on top of them here too. */
  private apply(patches: string[]): void {
    for (const patch of [...patches, ...this.unconfirmed]) this.world.applyPatch(fromBase64(patch));
  }

  /** If a load fails, the world asks again later. */
  private async load({ x, y, z }: ChunkAddress, signal: AbortSignal): Promise<Cells> {
    if (this.id === undefined) throw new Error('there is no connection');
    const request = this.nextRequest++;
    try {
      return await new Promise<Cells>((resolve, reject) => {
        this.requests.set(request, { resolve, reject });
        signal.onabort = reject;
        this.send({ type: 'ask', request, chunk: [x, y, z] });
      });
    } finally {
      this.requests.delete(request);
    }
  }

  private sendNextEdit(): void {
    if (this.id !== undefined && this.sentCount < this.unconfirmed.length)
      this.send({ type: 'edit', patch: this.unconfirmed[this.sentCount++] });
  }

  private send(message: PageMessage): void {
    if (this.socket?.readyState === WebSocket.OPEN) this.socket.send(JSON.stringify(message));
  }
}
