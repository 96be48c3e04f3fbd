import { z } from "zod";
import {
  MAX_REASONS,
  queueSettingsSchema,
  reasonSchema,
  type QueueSettings,
  type Reason,
} from "@/lib/labelling/queue";
import { PreceptError } from "@/lib/records/errors";
import { requireDataset } from "../datasets/datasets";
import { db, lock, type Transaction } from "../db/client";
import type { Prisma, Queue } from "../db/generated/client";

export interface QueueView extends QueueSettings {
  id: string;
  datasetId: string;
  name: string;
  size: number;
  guidelines: string;
  reasons: Reason[];
}

export interface QueueProgress {
  /** Tasks that as many people have judged as the queue asks for. */
  finished: number;
  people: { name: string; done: number; skipped: number }[];
}

export type QueueDetail = QueueView & QueueProgress;

function toView(queue: Omit<Queue, "tasks">): QueueView {
  const { id, datasetId, name, size, guidelines } = queue;
  const reasons = z.array(reasonSchema).parse(queue.reasons);
  const settings = queueSettingsSchema.parse(queue.settings);
  return { id, datasetId, name, size, guidelines, reasons, ...settings };
}

export async function findQueue(
  client: Transaction,
  where: Prisma.QueueWhereUniqueInput,
): Promise<QueueView | null> {
  const queue = await client.queue.findUnique({ where, omit: { tasks: true } });
  return queue && toView(queue);
}

export async function requireQueue(id: string, client: Transaction = db()): Promise<QueueView> {
  const queue = await findQueue(client, { id, dataset: { status: "ready" } });
  if (!queue) throw new PreceptError("not_found", "There is no such queue.");
  return queue;
}

export async function lockQueue(transaction: Transaction, id: string): Promise<QueueView> {
  await lock(transaction, id);
  return requireQueue(id, transaction);
}

async function withProgress(queue: QueueView): Promise<QueueDetail> {
  const queueId = queue.id;
  const groups = await db().claim.groupBy({
    by: ["person", "state"],
    where: { queueId, state: { not: "held" } },
    _count: true,
  });
  const count = (name: string, wanted: string): number =>
    groups.find(({ person, state }) => person === name && state === wanted)?._count ?? 0;
  const people = [...new Set(groups.map(({ person }) => person))]
    .map((name) => ({ name, done: count(name, "done"), skipped: count(name, "skipped") }))
    .sort((a, b) => b.done - a.done);
  const finished = await db().slot.count({ where: { queueId, state: "finished" } });
  return { ...queue, finished, people };
}

export async function getQueue(id: string): Promise<QueueDetail> {
  return withProgress(await requireQueue(id));
}

/** Newest first. */
export async function queuesOf(datasetId: string): Promise<QueueView[]> {
  await requireDataset(datasetId);
  const queues = await db().queue.findMany({
    where: { datasetId },
    orderBy: { id: "desc" },
    omit: { tasks: true },
  });
  return queues.map(toView);
}

export async function listQueues(datasetId: string): Promise<QueueDetail[]> {
  return Promise.all((await queuesOf(datasetId)).map(withProgress));
}

/** Its judgments stay. */
export async function deleteQueue(id: string): Promise<void> {
  await db().queue.deleteMany({ where: { id } });
}

/** `was` is the text that the editor began with, so that nobody's edit is overwritten unseen. */
export async function editGuidelines(id: string, was: string, guidelines: string): Promise<void> {
  await requireQueue(id);
  const { count } = await db().queue.updateMany({
    where: { id, guidelines: { in: [was, guidelines] } },
    data: { guidelines },
  });
  if (count === 0) {
    throw new PreceptError(
      "conflict",
      "Someone else has changed the guidelines. Copy your text, cancel, and edit theirs.",
    );
  }
}

export function keepReason(id: string, reason: Reason, isKept: boolean): Promise<void> {
  return db().$transaction(async (transaction) => {
    const others = (await lockQueue(transaction, id)).reasons.filter(
      ({ kind, text }) => kind !== reason.kind || text !== reason.text,
    );
    if (isKept && others.length >= MAX_REASONS)
      throw new PreceptError("conflict", `A queue has ${MAX_REASONS} reasons at most. Remove one.`);
    const reasons = isKept ? [...others, reason] : others;
    await transaction.queue.updateMany({ where: { id }, data: { reasons } });
  });
}
