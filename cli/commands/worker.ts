import { z } from "zod";
import { PROVIDERS } from "@/lib/llm/model-id";
import { PreceptError } from "@/lib/records/errors";
import { migrate } from "@/lib/server/db/migrate";
import { lowerProcessPriority } from "@/lib/server/jobs/priority";
import { createThreadExecutor } from "@/lib/server/jobs/thread-executor";
import { requireOpenable } from "@/lib/server/settings/connections";
import { redisUrl } from "@/lib/server/workers/redis";
import { startWorker } from "@/lib/server/workers/worker";
import { parseFlags, wholeNumber } from "../flags";
import { onShutDown } from "../shut-down";

const flagsSchema = z.object({ concurrency: wholeNumber.pipe(z.number().min(1).max(500)) });

export async function worker(flags: object): Promise<void> {
  const { concurrency } = parseFlags(flagsSchema, flags);
  if (!redisUrl())
    throw new PreceptError(
      "bad_input",
      "A worker needs DATABASE_URL and REDIS_URL, as the server has them. Without Redis, the server does its own jobs.",
    );
  await migrate();
  lowerProcessPriority();
  // The threads that do jobs inherit it.
  process.env.PRECEPT_IS_WORKER = "1";
  for (const provider of PROVIDERS) await requireOpenable(provider);
  const { stop } = await startWorker(createThreadExecutor(), concurrency);
  onShutDown(stop);
  console.log("The worker is ready.");
}
