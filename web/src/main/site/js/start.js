/** The app's first script. */
import { startSolver } from "./solver/early.js";

startSolver();
