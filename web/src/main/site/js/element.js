/** The <hyper-solve> element: an iframe of the embedded view that follows its content's height. */

/** These attributes are the link's keys of the same name. */
const PASSED_ON = [
  ...["editable", "solve", "steps", "plot", "theme", "check", "exercise", "reveal", "saved", "answers"],
  ...["variable", "exponential", "degree", "digits", "constant", "parameter"],
];

/** The frame of this name starts the page's solver at once, and the others share it. */
export const FIRST_FRAME = "hypersolve-first";

/**
 * Frames that load after this one find its files in the browser's memory, and its solver running.
 * @param {HTMLIFrameElement} frame
 */
function loadedOrOutOfView(frame) {
  return new Promise((resolve) => {
    const observer = new IntersectionObserver(([entry]) => entry?.isIntersecting || resolve(undefined));
    observer.observe(frame);
    frame.addEventListener("load", resolve);
  });
}

/**
 * Defines the element, unless the page has it already.
 * @param {string | URL} site the address of the site's folder, which may be relative to the page's
 */
export function defineHyperSolve(site) {
  if (customElements.get("hyper-solve")) return;
  const view = new URL(`${String(site).replace(/\/?$/, "/")}embed.html`, document.baseURI);
  /** @type {Promise<unknown> | undefined} settles when the first frame no longer holds up the others */
  let turn;

  class HyperSolve extends HTMLElement {
    static observedAttributes = ["equation", "set", ...PASSED_ON];

    #root = this.attachShadow({ mode: "open" });
    /** @type {HTMLIFrameElement | undefined} */
    #frame;
    #src = "";

    /** @param {MessageEvent} event */
    #receive = ({ source, data }) => {
      if (!this.#frame || source !== this.#frame.contentWindow) return;
      if (data?.type === "hypersolve:resize" && data.height > 0) this.#frame.style.height = `${Number(data.height)}px`;
      if (data?.type === "hypersolve:outcome")
        this.dispatchEvent(new CustomEvent("outcome", { detail: data, bubbles: true }));
    };

    connectedCallback() {
      addEventListener("message", this.#receive);
      this.#show();
    }

    disconnectedCallback() {
      removeEventListener("message", this.#receive);
    }

    attributeChangedCallback() {
      if (this.#frame) this.#show();
    }

    #address() {
      const settings = [
        ["eq", this.getAttribute("equation") ?? ""],
        ...(this.getAttribute("set")?.split(/[;,]/) ?? []).map((value) => ["set", value]),
        ...PASSED_ON.filter((key) => this.hasAttribute(key)).map((key) => [key, this.getAttribute(key)]),
      ];
      return `${view}#${settings.map(([key, value]) => `${key}=${encodeURIComponent(value ?? "")}`).join("&")}`;
    }

    /** Makes a new frame for a new address: navigating the old one would add to the host's history. */
    #show() {
      const src = this.#address();
      if (src === this.#src) return;
      this.#src = src;
      const height = this.#frame?.style.height ?? "240px";
      const frame = Object.assign(document.createElement("iframe"), {
        title: this.title || "Hypersolve",
        name: turn ? "" : FIRST_FRAME,
        loading: "lazy",
        allow: "clipboard-write",
      });
      if (turn) turn.then(() => (frame.src = src));
      else turn = loadedOrOutOfView(Object.assign(frame, { src }));
      Object.assign(frame.style, { display: "block", width: "100%", height, border: "0" });
      this.#root.replaceChildren((this.#frame = frame));
    }
  }

  customElements.define("hyper-solve", HyperSolve);
}
