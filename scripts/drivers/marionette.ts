import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { type Deferred, deferred } from '../../src/model/deadline';

type Response = [type: 1, id: number, error: { message: string } | null, result: unknown];

/** A client for Firefox's Marionette protocol: `length:JSON` frames over TCP. Playwright cannot drive a stock Firefox. */
export class Marionette {
  private readonly pending = new Map<number, Deferred<unknown>>();
  private buffer = Buffer.alloc(0);
  private lastId = 0;

  private constructor(private readonly socket: Socket) {
    socket.on('data', (data: Buffer) => this.receive(data));
    socket.on('error', () => {});
    socket.on('close', () => {
      for (const { reject } of this.pending.values()) reject(new Error('Firefox closed the connection.'));
    });
  }

  static async connect(port: number): Promise<Marionette> {
    const socket = connect({ port, host: '127.0.0.1', noDelay: true });
    await once(socket, 'connect');
    return new Marionette(socket);
  }

  async send<Result = unknown>(command: string, params: object = {}): Promise<Result> {
    if (this.socket.destroyed) throw new Error('Firefox closed the connection.');
    const reply = deferred<unknown>();
    this.pending.set(++this.lastId, reply);
    const body = JSON.stringify([0, this.lastId, command, params]);
    this.socket.write(`${Buffer.byteLength(body)}:${body}`);
    return (await reply.promise) as Result;
  }

  private receive(data: Buffer): void {
    this.buffer = Buffer.concat([this.buffer, data]);
    for (let colon = this.buffer.indexOf(':'); colon > 0; colon = this.buffer.indexOf(':')) {
      const end = colon + 1 + Number(this.buffer.subarray(0, colon));
      if (this.buffer.length < end) return;
      const message: unknown = JSON.parse(this.buffer.subarray(colon + 1, end).toString());
      this.buffer = this.buffer.subarray(end);
      // The first frame is a greeting.
      if (!Array.isArray(message)) continue;
      const [, id, error, result] = message as Response;
      if (error) this.pending.get(id)?.reject(new Error(error.message));
      else this.pending.get(id)?.resolve(result);
      this.pending.delete(id);
    }
  }
}
