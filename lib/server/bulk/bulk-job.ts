import { setTimeout as sleep } from "node:timers/promises";
import { bulkChangeSchema } from "@/lib/labelling/bulk-change";
import type { WorkContext } from "@/lib/records/progress";
import { inBatches } from "../db/batches";
import { alignedBuffer } from "../db/bytes";
import { db, lock } from "../db/client";
import type { BulkAction } from "../db/generated/client";
import type { TaskOf } from "../jobs/task";
import { recordJudgments } from "../judgments/record";
import { withJudgments, WITHOUT_TEXTS, type JudgedRow } from "../judgments/standing";
import { applying, restoringFlags, undoing, type BulkJudgment } from "./judgments";

/** Few, because the thread that serves pages stands still while it waits for the write lock. */
const ITEMS_PER_TRANSACTION = 100;
/** A waiting writer tries again this often in its first 100 ms, and would miss a shorter gap. */
const LEAST_GAP_MS = 25;

type Edit = (item: JudgedRow) => BulkJudgment[];

async function editOf({ id, datasetId, ...action }: BulkAction, isUndo: boolean): Promise<Edit> {
  const change = bulkChangeSchema.parse(action.change);
  if (!isUndo) return (item) => applying(id, change, item);
  if (change !== "unflag") return (item) => undoing(id, item);
  const undone = await db().bulkAction.findMany({
    where: { datasetId, undoJobId: { not: null } },
    select: { id: true },
  });
  const ids = new Set(undone.map((other) => other.id));
  return (item) => restoringFlags(id, item, ids);
}

function editItems(
  datasetId: string,
  positions: number[],
  person: string,
  edit: Edit,
): Promise<void> {
  return db().$transaction(async (transaction) => {
    await lock(transaction, datasetId);
    const items = await transaction.item.findMany({
      where: { datasetId, position: { in: positions } },
      select: WITHOUT_TEXTS,
    });
    const judgments = (await withJudgments(transaction, items)).flatMap(edit);
    for (const name of new Set(judgments.map(({ owner = person }) => owner))) {
      for (const batch of inBatches(judgments.filter(({ owner = person }) => owner === name)))
        await recordJudgments(transaction, { datasetId, kind: "person", name }, batch);
    }
  });
}

export async function performBulk(
  { datasetId, actionId, undoneBy }: TaskOf<"bulk">,
  { signal, onProgress }: WorkContext,
): Promise<void> {
  const action = await db().bulkAction.findUniqueOrThrow({ where: { id: actionId } });
  const edit = await editOf(action, undoneBy !== undefined);
  const positions = new Int32Array(alignedBuffer(action.positions));
  const total = positions.length;
  for (let done = 0; done < total;) {
    signal?.throwIfAborted();
    const start = performance.now();
    const batch = [...positions.subarray(done, done + ITEMS_PER_TRANSACTION)];
    await editItems(datasetId, batch, undoneBy ?? action.person, edit);
    done += batch.length;
    onProgress?.({ stage: "change", done, total });
    if (done < total) await sleep(Math.max(LEAST_GAP_MS, (performance.now() - start) / 2));
  }
}
