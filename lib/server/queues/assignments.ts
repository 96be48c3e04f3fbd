import type { Submission } from "@/lib/labelling/submission";
import { PreceptError } from "@/lib/records/errors";
import { mayActAs, type Viewer } from "@/lib/records/role";
import { requireDataset } from "../datasets/datasets";
import { db } from "../db/client";
import { getQueue, requireQueue, type QueueDetail } from "./queues";

export interface Assignee {
  id: string;
  name: string;
  isAssigned: boolean;
}

/** The annotators, who see only the queues that they are given. */
export async function listAssignees(queueId: string): Promise<Assignee[]> {
  const users = await db().user.findMany({
    where: { role: "annotator" },
    orderBy: { id: "asc" },
    include: { assignments: { where: { queueId } } },
  });
  return users.map(({ id, name, assignments }) => ({
    id,
    name,
    isAssigned: assignments.length > 0,
  }));
}

export async function assign(queueId: string, userId: string, isAssigned: boolean): Promise<void> {
  await requireQueue(queueId);
  if (!(await db().user.count({ where: { id: userId } })))
    throw new PreceptError("not_found", "There is no such member.");
  const key = { queueId, userId };
  if (isAssigned)
    await db().assignment.upsert({ where: { queueId_userId: key }, create: key, update: {} });
  else await db().assignment.deleteMany({ where: key });
}

export type AssignedQueue = QueueDetail & { datasetName: string };

export async function assignedQueues({ account }: Viewer): Promise<AssignedQueue[]> {
  const where = { userId: account?.id, queue: { dataset: { status: "ready" } } };
  const assignments = await db().assignment.findMany({ where, orderBy: { queueId: "desc" } });
  return Promise.all(
    assignments.map(async ({ queueId }) => {
      const queue = await getQueue(queueId);
      return { ...queue, datasetName: (await requireDataset(queue.datasetId)).name };
    }),
  );
}

export async function requireAssigned(viewer: Viewer, queueId: string): Promise<void> {
  if (mayActAs(viewer, "analyst")) return;
  if (await db().assignment.count({ where: { queueId, userId: viewer.account!.id } })) return;
  throw new PreceptError(
    "not_found",
    "This queue is not assigned to you now. Any answers that you gave in it are kept.",
  );
}

/** An annotator judges only a queue's own tasks, and settles nothing. One that they were given counts even after they are taken off it. */
export async function requireOwnTask(
  viewer: Viewer,
  { turn, itemId, person, judgments }: Submission,
): Promise<void> {
  if (mayActAs(viewer, "analyst")) return;
  const slot =
    turn &&
    (await db().slot.findUnique({
      where: { queueId_rank: { queueId: turn.queueId, rank: turn.rank } },
      select: { position: true, claims: { where: { person }, select: { state: true } } },
    }));
  const dataset = { queues: { some: { id: turn?.queueId } } };
  const isOwn =
    slot && (await db().item.count({ where: { id: itemId, position: slot.position, dataset } }));
  if (!isOwn || judgments.some(({ kind }) => kind === "ruling"))
    throw new PreceptError(
      "not_found",
      "That is not a task of one of your queues. The queue may have been deleted.",
    );
  if (slot.claims.length === 0) await requireAssigned(viewer, turn.queueId);
}
