// The Node end of forward.c's two pipes. It blocks, because a turn of the event loop costs more than most calls.
import { closeSync, openSync, readSync, writeSync } from 'node:fs';
import { join } from 'node:path';

export const [SEND_ARGUMENT, RECEIVE_ARGUMENT, CALL_XERBLA, FLUSH, RETURN, CALL_PROCEDURE] = [0, 1, 2, 3, 4, 5];

export class Channel {
  private readonly requests: number;
  private readonly commands: number;
  private readonly inbox = Buffer.alloc(2 ** 16);
  private unread = this.inbox.subarray(0, 0);
  private outbox = Buffer.alloc(2 ** 16);
  private queued = 0;

  constructor(folder: string) {
    this.requests = openSync(join(folder, 'requests'), 'r');
    this.commands = openSync(join(folder, 'commands'), 'w');
  }

  /** So many bytes in memory of their own, which is aligned for any view. Gives nothing once the program has ended. */
  read(size: number): ArrayBuffer | undefined {
    const bytes = new Uint8Array(size);
    for (let filled = 0; filled < size;) {
      if (this.unread.length === 0) this.unread = this.inbox.subarray(0, readSync(this.requests, this.inbox));
      if (this.unread.length === 0) return undefined;
      const copied = this.unread.copy(bytes, filled);
      this.unread = this.unread.subarray(copied);
      filled += copied;
    }
    return bytes.buffer;
  }

  /** Queues a command, with the bytes that follow it. The last command of a batch sends them all. */
  command(kind: number, position = 0, offset = 0, size = 0, bytes?: Uint8Array): void {
    const end = this.queued + 16 + (bytes?.length ?? 0);
    if (end > this.outbox.length) this.outbox = Buffer.concat([this.outbox], 2 * end);
    for (const word of [kind, position, offset, size]) this.queued = this.outbox.writeInt32LE(word, this.queued);
    if (bytes) this.outbox.set(bytes, this.queued);
    this.queued = end;
    if (kind !== FLUSH && kind !== RETURN) return;
    for (let sent = 0; sent < end;) sent += writeSync(this.commands, this.outbox, sent, end - sent);
    this.queued = 0;
  }

  close(): void {
    closeSync(this.requests);
    closeSync(this.commands);
  }
}
