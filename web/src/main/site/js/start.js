/** The app's first script. */
import { earlyStart, startSolver } from "./solver/early.js";

startSolver();

// Whoever opens a link waits for its answer, and is spared a glimpse of the welcome.
if (location.hash.startsWith("#eq=")) {
  const { classList } = document.documentElement;
  classList.add("waiting");
  earlyStart.compiled?.then(() => classList.remove("waiting"));
} else earlyStart.stopWaiting?.();
