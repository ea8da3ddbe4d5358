/**
 * One worker for all embeds of a page. The frames meet on a common channel, and each sends its requests to the oldest, on
 * that one's own channel. A frame runs a worker of its own where the browser gives it no channel, and when the shared
 * one keeps it waiting.
 */
import { earlyStart, startOf, visibleFrames, WORKER_URL } from "./early.js";
import { SolverThread } from "./thread.js";

/** @typedef {import("./types.js").Request} Request */

/**
 * @typedef {object} Message
 * @property {"hello" | "here" | "bye" | "ask" | "withdraw" | "progress" | "value" | "error"} kind
 * @property {string} from the frame's name
 * @property {string} [id] of a request
 * @property {any} [content]
 * @property {string} [build] once the sender's worker has loaded
 */

/**
 * A new frame listens for an older one while it echoes this many messages to itself, which unlike a timer takes longer
 * on a busy page. If the answer comes later still, the page only has a worker too many.
 */
const GREETING_ECHOES = 3;

/** A frame that answers nobody for so many ticks is busy with a long search, or frozen in a hidden tab. */
const PATIENCE_TICKS = 8;
const TICK_MILLIS = 250;

/** Several copies of the site may share an origin. */
const CHANNEL = `hypersolve ${WORKER_URL}`;
const EVERYONE = "all";

export class SharedThread {
  /** Older frames sort first. */
  #name = `${Date.now()} ${Math.random()}`;
  /** The frame that this one's requests go to. */
  #server = this.#name;
  /** @type {Map<string, BroadcastChannel | undefined>} by the name of the frame that listens */
  #channels = new Map();
  /** @type {SolverThread | undefined} */
  #own;
  /** @type {string | undefined} */
  #ownBuild;
  /** @type {Map<string, import("./thread.js").Job>} this frame's requests, while it has no worker */
  #pending = new Map();
  /** @type {Map<string, AbortController>} the other frames' requests */
  #serving = new Map();
  #count = 0;
  #timer = 0;
  /** Whether the worker has answered since the waiting frames were last told so. */
  #isAdvancing = false;
  /** @type {(build: string) => void} */
  #onReady = () => {};

  /** @type {Promise<string>} */
  build = new Promise((resolve) => (this.#onReady = resolve));
  ready = false;

  constructor() {
    this.build.then(() => (this.ready = true));
    for (const name of [EVERYONE, this.#name])
      this.#channel(name)?.addEventListener("message", ({ data }) => this.#receive(data));
    addEventListener("pagehide", () => this.#post(EVERYONE, { kind: "bye" }));
    // Frames that can see each other need no greeting, which on a busy page ends only when all have loaded.
    const neighbour = visibleFrames()
      .map((frame) => startOf(frame)?.server)
      .find(Boolean);
    if (earlyStart.solver) this.#startWorker();
    else if (neighbour && this.#channel(neighbour)) this.#server = neighbour;
    else this.#greet();
  }

  /** @type {SolverThread["ask"]} */
  ask(request, signal, onProgress) {
    if (this.#own) return this.#own.ask(request, signal, onProgress);
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const id = `${this.#name} ${this.#count++}`;
      const isServed = this.#server !== this.#name;
      this.#pending.set(id, { request, signal, onProgress, resolve, reject });
      if (isServed && this.#pending.size === 1) this.#wait();
      if (isServed) this.#post(this.#server, { kind: "ask", id, content: request });
      signal.addEventListener("abort", () => {
        if (this.#pending.delete(id)) this.#post(this.#server, { kind: "withdraw", id });
        reject(signal.reason);
      });
    });
  }

  /** @param {string} name */
  #channel(name) {
    if (!this.#channels.has(name)) this.#channels.set(name, openChannel(`${CHANNEL} ${name}`));
    return this.#channels.get(name);
  }

  /**
   * @param {string} to
   * @param {Omit<Message, "from">} message
   */
  #post(to, message) {
    this.#channel(to)?.postMessage({ ...message, from: this.#name, build: this.#ownBuild });
  }

  async #greet() {
    this.#server = this.#name;
    this.#post(EVERYONE, { kind: "hello" });
    if (this.#channel(EVERYONE)) await echoes(`${CHANNEL} ${this.#name} echo`);
    if (this.#server === this.#name) this.#startWorker();
  }

  #wait(ticks = PATIENCE_TICKS) {
    clearTimeout(this.#timer);
    if (this.#pending.size === 0) return;
    if (ticks === 0) this.#startWorker();
    else this.#timer = window.setTimeout(() => this.#wait(ticks - 1), TICK_MILLIS);
  }

  /** @param {Message} message */
  #receive({ kind, from, id = "", content, build }) {
    if (kind === "ask") return this.#serve(from, id, content);
    if (kind === "withdraw") return this.#serving.get(id)?.abort();
    if (kind === "bye") for (const [id, job] of this.#serving) if (id.startsWith(from)) job.abort();
    const isOnOffer = this.#server === this.#name && !document.hidden;
    if (kind === "hello" && isOnOffer && this.#name < from) this.#post(from, { kind: "here" });
    if (this.#own) return;
    if ((kind === "hello" || kind === "here") && from < this.#server) this.#follow(from);
    if (from !== this.#server) return;

    if (build) this.#onReady(build);
    if (kind === "bye") return this.#greet();
    const job = this.#pending.get(id);
    if (kind === "progress") return job?.onProgress?.(content);
    this.#wait();
    this.#pending.delete(id);
    if (kind === "value") job?.resolve(content);
    if (kind === "error") job?.reject(new Error(content));
  }

  /** @param {string} server */
  #follow(server) {
    const former = this.#server;
    this.#server = server;
    for (const [id, { request }] of this.#pending) {
      if (former !== this.#name) this.#post(former, { kind: "withdraw", id });
      this.#post(server, { kind: "ask", id, content: request });
    }
  }

  #startWorker() {
    if (this.#own) return;
    const own = (this.#own = new SolverThread());
    own.build.then((build) => this.#onReady((this.#ownBuild = build)));
    earlyStart.server = this.#name;
    // Neither a slow download nor a queue that moves is a reason for the others to start their own.
    setInterval(() => {
      if (this.#serving.size > 0 && (this.#isAdvancing || !own.ready)) this.#post(EVERYONE, { kind: "here" });
      this.#isAdvancing = false;
    }, 2 * TICK_MILLIS);
    for (const [id, { request, signal, onProgress, resolve, reject }] of this.#pending) {
      this.#post(this.#server, { kind: "withdraw", id });
      own.ask(request, signal, onProgress).then(resolve, reject);
    }
    this.#pending.clear();
  }

  /**
   * @param {string} client
   * @param {string} id
   * @param {Request} request
   */
  async #serve(client, id, request) {
    const job = new AbortController();
    this.#serving.set(id, job);
    try {
      const report = (/** @type {string} */ content) => this.#post(client, { kind: "progress", id, content });
      this.#post(client, { kind: "value", id, content: await this.ask(request, job.signal, report) });
      this.#isAdvancing = true;
    } catch (error) {
      if (!job.signal.aborted && error instanceof Error)
        this.#post(client, { kind: "error", id, content: error.message });
    } finally {
      this.#serving.delete(id);
    }
  }
}

/**
 * Settles after {@link GREETING_ECHOES} messages, or after a wait if the browser drops them in silence.
 * @param {string} name of a channel that nobody else uses
 */
async function echoes(name) {
  const [mouth, ear] = [new BroadcastChannel(name), new BroadcastChannel(name)];
  await new Promise((resolve) => {
    ear.onmessage = ({ data }) => (data < GREETING_ECHOES ? mouth.postMessage(data + 1) : resolve(undefined));
    mouth.postMessage(1);
    setTimeout(resolve, PATIENCE_TICKS * TICK_MILLIS);
  });
  mouth.close();
  ear.close();
}

/**
 * Some browsers refuse a channel where storage is blocked.
 * @param {string} name
 */
function openChannel(name) {
  try {
    return new BroadcastChannel(name);
  } catch {
    return undefined;
  }
}
