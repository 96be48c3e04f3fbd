// Pages come before jobs. Linux keeps a priority for each thread, and other systems one for the process.
import { readdirSync } from "node:fs";
import { constants, getPriority, setPriority } from "node:os";

function lower(id: number): void {
  setPriority(id, Math.max(getPriority(id), constants.priority.PRIORITY_BELOW_NORMAL));
}

export function lowerThreadPriority(): void {
  if (process.platform === "linux") lower(0);
}

/** Node's own threads too: compiling and collecting garbage are a third of a worker's time. */
export function lowerProcessPriority(): void {
  const ids = process.platform === "linux" ? readdirSync("/proc/self/task").map(Number) : [0];
  for (const id of ids) {
    try {
      lower(id);
    } catch {
      // The thread has ended since it was listed.
    }
  }
}
