import type { TurnState } from "@/lib/labelling/submission";
import { alignedBuffer } from "../db/bytes";
import { db, lock, type Transaction } from "../db/client";
import { lockQueue, type QueueView } from "./queues";

export const LEASE_MS = 5 * 60_000;
const MOST_HELD = 12;
const LEAST_HELD = 3;
const MOST_LAPSED = 500;

/** Enough to work on through a gap in the network, but not a small queue all for one person. */
function mostHeld({ size }: QueueView): number {
  return Math.min(MOST_HELD, Math.max(LEAST_HELD, Math.floor(size / 10)));
}

/** Derives slots' states from their claims. */
async function refreshSlots(
  transaction: Transaction,
  { id: queueId, overlap }: QueueView,
  ranks: number[],
): Promise<void> {
  if (ranks.length === 0) return;
  const claims = await transaction.claim.findMany({
    where: { queueId, rank: { in: ranks } },
    select: { rank: true, state: true },
  });
  const stateOf = (rank: number): string => {
    const count = (state: TurnState): number =>
      claims.filter((claim) => claim.rank === rank && claim.state === state).length;
    if (count("done") >= overlap) return "finished";
    return count("done") + count("held") >= overlap ? "taken" : "open";
  };
  const states = ranks.map(stateOf);
  for (const state of new Set(states)) {
    const rank = { in: ranks.filter((_, index) => states[index] === state) };
    await transaction.slot.updateMany({ where: { queueId, rank }, data: { state } });
  }
}

async function dropClaims(
  transaction: Transaction,
  queue: QueueView,
  which: { person?: string; rank?: { in: number[] }; touchedAt?: { lt: Date } },
): Promise<void> {
  const where = { queueId: queue.id, state: "held", ...which };
  const dropped = await transaction.claim.findMany({ where, take: MOST_LAPSED });
  if (dropped.length === 0) return;
  const ranks = dropped.map(({ rank }) => rank);
  await transaction.claim.deleteMany({ where: { ...where, rank: { in: ranks } } });
  await refreshSlots(transaction, queue, ranks);
}

/** Makes slots, for one person, of the next tasks that nobody has had yet. Returns their ranks. */
async function openSlots(
  transaction: Transaction,
  { id: queueId, size, overlap }: QueueView,
  wanted: number,
): Promise<number[]> {
  if (wanted === 0) return [];
  const { _max } = await transaction.slot.aggregate({ where: { queueId }, _max: { rank: true } });
  const first = (_max.rank ?? -1) + 1;
  const ranks = Array.from({ length: Math.min(wanted, size - first) }, (_, at) => first + at);
  if (ranks.length === 0) return [];
  const stored = await transaction.queue.findUniqueOrThrow({
    where: { id: queueId },
    select: { tasks: true },
  });
  const tasks = new Int32Array(alignedBuffer(stored.tasks));
  await transaction.slot.createMany({
    data: ranks.map((rank) => ({
      queueId,
      rank,
      position: tasks[2 * rank]!,
      response: tasks[2 * rank + 1]!,
      state: overlap > 1 ? "open" : "taken",
    })),
  });
  return ranks;
}

/**
 * Renews a person's claims and tops them up, earliest tasks first. It is one transaction that holds
 * the queue's lock, so a task never has more claims than its queue's overlap. Returns the ranks held.
 */
export function claimRanks(queue: QueueView, person: string, now = new Date()): Promise<number[]> {
  return db().$transaction(async (transaction) => {
    const queueId = queue.id;
    await lock(transaction, queueId);
    const own = { queueId, person, state: "held" };
    const held = await transaction.claim.updateManyAndReturn({
      where: own,
      data: { touchedAt: now },
      select: { rank: true },
    });
    await dropClaims(transaction, queue, { touchedAt: { lt: new Date(now.getTime() - LEASE_MS) } });
    const wanted = Math.max(0, mostHeld(queue) - held.length);
    const open = await transaction.slot.findMany({
      where: { queueId, state: "open", claims: { none: { person } } },
      orderBy: { rank: "asc" },
      select: { rank: true },
      take: wanted,
    });
    const joined = open.map(({ rank }) => rank);
    const ranks = [...joined, ...(await openSlots(transaction, queue, wanted - joined.length))];
    await transaction.claim.createMany({
      data: ranks.map((rank) => ({ ...own, rank, touchedAt: now })),
    });
    await refreshSlots(transaction, queue, joined);
    return [...held.map(({ rank }) => rank), ...ranks].sort((a, b) => a - b);
  });
}

/** Gives tasks back before their leases end. */
export function releaseRanks(queueId: string, person: string, ranks: number[]): Promise<void> {
  return db().$transaction(async (transaction) =>
    dropClaims(transaction, await lockQueue(transaction, queueId), {
      person,
      rank: { in: ranks },
    }),
  );
}

/** Lets a person be given the tasks that they skipped. */
export async function forgetSkips(queueId: string, person: string): Promise<void> {
  await db().claim.deleteMany({ where: { queueId, person, state: "skipped" } });
}

/**
 * Records where a person's turn ended. An answer counts even after its claim has lapsed: one
 * judgment too many is better than one lost.
 */
export async function endTurn(
  transaction: Transaction,
  queue: QueueView,
  { rank, person, state }: { rank: number; person: string; state: TurnState },
): Promise<void> {
  const key = { queueId: queue.id, rank, person };
  const data = { state, touchedAt: new Date() };
  await transaction.claim.upsert({
    where: { queueId_rank_person: key },
    create: { ...key, ...data },
    update: data,
  });
  await refreshSlots(transaction, queue, [rank]);
}
