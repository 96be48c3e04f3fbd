import { constants, getPriority, setPriority } from "node:os";

/** Pages come before jobs. On Linux this lowers the calling thread, and elsewhere its whole process. */
export function lowerPriority(): void {
  setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
}
