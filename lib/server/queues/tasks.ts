import { hash } from "node:crypto";
import { isPerResponse } from "@/lib/labelling/queue";
import { turnStateSchema } from "@/lib/labelling/submission";
import type { OwnJudgment, Task } from "@/lib/labelling/task";
import { createRandom, shuffled } from "@/lib/stats/random";
import { db } from "../db/client";
import { itemsAt, type ItemPage, type ItemQuery } from "../items/items";
import type { StoredItem } from "../items/stored-item";
import { claimRanks } from "./claims";
import { requireQueue, type QueueView } from "./queues";

/** What a person is shown of an item. The order is drawn for them, and is the same each time. */
function blinded(
  item: StoredItem,
  response: number,
  { mode, seed }: QueueView,
  person: string,
): Omit<Task, "rank" | "state"> {
  const all = item.responses.map(({ id, messages }, position) => ({ id, position, messages }));
  const draw = hash("sha1", JSON.stringify([seed, item.position, person]), "buffer").readInt32LE();
  const responses = isPerResponse(mode) ? [all[response]!] : shuffled(all, createRandom(draw));
  const inView = item.judgments.filter(
    ({ responseId }) => !responseId || responses.some(({ id }) => id === responseId),
  );
  const own = inView
    .filter((one) => one.annotatorKind === "person" && one.annotator === person)
    .filter(({ kind, bulkActionId }) => kind !== "ruling" && !bulkActionId)
    .map(
      ({ id, kind, value, responseId, suggestedBy }) =>
        ({ id, kind, value, responseId, suggestedBy }) as OwnJudgment,
    );
  const steps = mode === "steps" ? inView.find((one) => one.kind === "steps")?.value : undefined;
  const split = steps?.map(({ text }) => text);
  return { itemId: item.id, prompt: item.prompt, responses, split, own };
}

async function tasksAt(queue: QueueView, person: string, ranks: number[]): Promise<Task[]> {
  const slots = await db().slot.findMany({
    where: { queueId: queue.id, rank: { in: ranks } },
    include: { claims: { where: { person } } },
  });
  const items = await itemsAt(queue.datasetId, [...new Set(slots.map((slot) => slot.position))]);
  return ranks.flatMap((rank) => {
    const slot = slots.find((one) => one.rank === rank);
    const item = items.find(({ position }) => position === slot?.position);
    if (!slot || !item) return [];
    const state = turnStateSchema.parse(slot.claims[0]?.state ?? "held");
    return { rank, state, ...blinded(item, slot.response, queue, person) };
  });
}

export interface TaskRequest {
  person: string;
  /** Ranks whose tasks the page has already. */
  known: number[];
  /** Ranks that it needs whoever holds them, because it has a draft of them. */
  drafted: number[];
}

export interface TakenTasks {
  held: number[];
  tasks: Task[];
  /** How many the person has answered, those in `known` aside. */
  done: number;
}

/** Claims the next tasks for a person. */
export async function takeTasks(
  queueId: string,
  { person, known, drafted }: TaskRequest,
): Promise<TakenTasks> {
  const queue = await requireQueue(queueId);
  const held = await claimRanks(queue, person);
  const ranks = new Set([...drafted, ...held.filter((rank) => !known.includes(rank))]);
  const tasks = await tasksAt(queue, person, [...ranks]);
  const done = await db().claim.count({
    where: { queueId, person, state: "done", rank: { notIn: known } },
  });
  return { held, tasks, done };
}

/** What a person has answered or skipped, latest first. */
export async function listHistory(
  queueId: string,
  person: string,
  { cursor, limit }: ItemQuery,
): Promise<ItemPage<Task>> {
  const queue = await requireQueue(queueId);
  const where = { queueId, person, state: { in: ["done", "skipped"] } };
  const claims = await db().claim.findMany({
    where,
    orderBy: [{ touchedAt: "desc" }, { rank: "desc" }],
    skip: cursor,
    take: limit,
  });
  const total = await db().claim.count({ where });
  const ranks = claims.map(({ rank }) => rank);
  const next = cursor + limit < total ? String(cursor + limit) : null;
  return { items: await tasksAt(queue, person, ranks), total, next };
}
