import type { Submission } from "@/lib/labelling/submission";
import { db, lockPart } from "../db/client";
import { datasetOfItem, recordJudgments } from "../judgments/record";
import { endTurn } from "./claims";
import { findQueue } from "./queues";

/** Stores a submission whole, once, however often it comes. When this returns it is on disk. */
export function submit({ itemId, person, judgments, turn }: Submission): Promise<void> {
  return db().$transaction(async (transaction) => {
    const datasetId = await datasetOfItem(transaction, itemId);
    // If the queue is gone, the judgments count all the same.
    const queue =
      turn?.state &&
      (await findQueue(transaction, {
        id: turn.queueId,
        datasetId,
        slots: { some: { rank: turn.rank } },
      }));

    async function recordTurn(): Promise<void> {
      if (!queue || !turn?.state) return;
      const { queueId, rank, state } = turn;
      await lockPart(transaction, queueId, rank);
      // A skip has no judgment to know it again by, so one that is sent twice must not undo an answer.
      const answer = { queueId, rank, person, state: "done" };
      if (judgments.length === 0 && (await transaction.claim.count({ where: answer }))) return;
      await endTurn(transaction, queue, { rank, person, state });
    }

    if (judgments.length === 0) return recordTurn();
    await recordJudgments(
      transaction,
      { datasetId, kind: "person", name: person },
      judgments.map((judgment) => ({ ...judgment, itemId })),
      recordTurn,
    );
  });
}
