import type {
  Events,
  FirstAnswer,
  Method,
  Progress,
  Replies,
  Request,
} from '../../contract/api.ts';
import { BRIDGE, FIRST_ANSWERS, type Channel } from '../../contract/channel.ts';
import { connect } from '../../contract/client.ts';
import { connection } from './connection.svelte.ts';
import { socketChannel } from './socket.ts';

const DISCONNECTED = 'Fixpoint is not answering.';

const progressListeners = new Map<string, (progress: never) => void>();

/** The app fills these in when it starts. */
export const listeners: Partial<Omit<Events, 'progress'> & { reconnected(): void }> = {};

const answers = JSON.parse(
  document.getElementById(FIRST_ANSWERS)?.textContent ?? '[]',
) as FirstAnswer[];
// They are true only of the start, which takes no turn of the event loop if they cover it.
setTimeout(() => answers.splice(0));

const client = connect(
  (window as { [BRIDGE]?: Channel })[BRIDGE] ?? socketChannel(noteConnection),
  {
    progress: (job, progress) => progressListeners.get(job)?.(progress as never),
    filesOffered: () => listeners.filesOffered?.(),
    libraryChanged: () => listeners.libraryChanged?.(),
    command: (name) => listeners.command?.(name),
  },
  answers,
);

export const { api } = client;

function noteConnection(isOpen: boolean): void {
  const wasLost = connection.isLost;
  connection.isLost = !isOpen;
  if (isOpen) client.reopen();
  else client.close(DISCONNECTED);
  if (isOpen && wasLost) listeners.reconnected?.();
}

type JobMethod = { [M in Method]: 'job' extends keyof Request<M> ? M : never }[Method];

/** Holds one job at a time: starting another abandons the one before. */
export class JobSlot {
  private job: string | null = null;

  /** Resolves to undefined if the job was abandoned, whatever became of it. */
  async run<M extends JobMethod>(
    method: M,
    request: Omit<Request<M>, 'job'>,
    onProgress?: (progress: M extends keyof Progress ? Progress[M] : never) => void,
  ): Promise<Replies[M] | undefined> {
    this.abandon();
    const job = crypto.randomUUID();
    this.job = job;
    if (onProgress) progressListeners.set(job, onProgress);
    try {
      const reply = await api[method]({ ...request, job } as Request<M>);
      return this.job === job ? reply : undefined;
    } catch (error) {
      if (this.job === job) throw error;
      return undefined;
    } finally {
      progressListeners.delete(job);
      if (this.job === job) this.job = null;
    }
  }

  /** Asks the job, or one part of it, to end early. It still replies. */
  stop(part = (job: string): string => job): void {
    // If the request fails, so does the job, and that is where it is reported.
    if (this.job) api.stop({ job: part(this.job) }).catch(() => {});
  }

  abandon(): void {
    this.stop();
    if (this.job) progressListeners.delete(this.job);
    this.job = null;
  }
}
