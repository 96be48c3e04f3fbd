// The entry point of a job thread: it does one step at a time for the runner that started it.
import { parentPort } from "node:worker_threads";
import { toFailure } from "@/lib/records/errors";
import type { Progress } from "@/lib/records/progress";
import { logFault } from "../log";
import { executeStep } from "./handlers";
import { lowerThreadPriority } from "./priority";
import type { Step } from "./step";
import type { FromThread, ToThread } from "./thread-messages";

lowerThreadPriority();

const send = (message: FromThread): void => parentPort?.postMessage(message);
let current: AbortController | undefined;

async function start(step: Step): Promise<void> {
  current = new AbortController();
  const onProgress = (progress: Progress): void => send({ type: "progress", progress });
  try {
    await executeStep(step, { signal: current.signal, onProgress });
    send({ type: "end" });
  } catch (error) {
    const failure = toFailure(error);
    if (failure.code === "internal" && !current.signal.aborted) logFault(error);
    send({ type: "end", failure });
  }
}

parentPort?.on("message", (message: ToThread) => {
  if (message.type === "start") return void start(message.step);
  send({ type: "stopping" });
  current?.abort();
});
