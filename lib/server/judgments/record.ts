import { parseInput, PreceptError } from "@/lib/records/errors";
import { isFeedback, isRepeatable, verdictSchema } from "@/lib/records/judgment";
import { countThumbs, labelOf } from "@/lib/records/label";
import { subjectIn, type NewJudgment } from "@/lib/records/new-judgment";
import { lock, lockPart, type Transaction } from "../db/client";
import type { Annotator, Judgment, Prisma } from "../db/generated/client";
import { newId } from "../db/ids";
import { toJson } from "../db/json";
import { detailColumns } from "./details";
import { standingJudgments, withJudgments, WITHOUT_TEXTS, type JudgedRow } from "./standing";

export interface Author {
  datasetId: string;
  kind: "person" | "judge";
  name: string;
}

export type ItemJudgment = NewJudgment & { itemId: string; bulkActionId?: string };

/** The dataset of an item that can be judged. */
export async function datasetOfItem(transaction: Transaction, itemId: string): Promise<string> {
  const item = await transaction.item.findUnique({
    where: { id: itemId, dataset: { status: "ready" } },
    select: { position: true, dataset: { select: { id: true, itemCount: true } } },
  });
  if (item && item.position < item.dataset.itemCount) return item.dataset.id;
  throw new PreceptError("not_found", "There is no such item. Its dataset may have been deleted.");
}

/**
 * The one way in for judgments after an import: appends up to 500 by one author, and updates all
 * that is derived from them. Those whose id is known are passed over. Returns how many were new.
 * If any is, `beforeWriting` runs while other items can still be judged. To call this twice in one
 * transaction, lock the dataset first.
 */
export async function recordJudgments(
  transaction: Transaction,
  author: Author,
  judgments: readonly ItemJudgment[],
  beforeWriting?: () => Promise<void>,
): Promise<number> {
  const { datasetId } = author;
  const known = await transaction.judgment.findMany({
    where: { id: { in: judgments.map(({ id }) => id) } },
    select: { id: true },
  });
  const unknown = without(known, judgments);
  if (unknown.length === 0) return 0;
  const stored = await transaction.annotator.findUnique({ where: { datasetId_kind_name: author } });
  const subjects = await transaction.item.findMany({
    where: { id: { in: unknown.map(({ itemId }) => itemId) } },
    select: WITHOUT_TEXTS,
  });

  if (subjects.length === 1) await lockPart(transaction, datasetId, subjects[0]!.id);
  else await lock(transaction, datasetId);
  const found = await withJudgments(transaction, subjects);
  const fresh = without(
    found.flatMap((item) => item.judgments),
    unknown,
  );
  if (fresh.length === 0) return 0;
  await beforeWriting?.();

  // From here to the commit, all who label the dataset wait for its row.
  const { revision } = await transaction.dataset.update({
    where: { id: datasetId },
    data: { revision: { increment: 1 } },
    select: { revision: true },
  });
  const annotator =
    stored ??
    (await transaction.annotator.upsert({
      where: { datasetId_kind_name: author },
      create: { id: newId(), ...author },
      update: {},
    }));
  const items = new Map(found.map((item) => [item.id, item]));
  const data = fresh.map((judgment) =>
    append(items.get(judgment.itemId)!, annotator, judgment, revision),
  );
  await insert(transaction, data);
  await updateLabels(transaction, found);
  await noteChanges(
    transaction,
    { datasetId, revision },
    found.map(({ position }) => position),
  );
  return fresh.length;
}

/** Each id once, and none that is known. */
function without(known: readonly { id: string }[], sent: readonly ItemJudgment[]): ItemJudgment[] {
  const seen = new Set(known.map(({ id }) => id));
  return sent.filter(({ id }) => !seen.has(id) && seen.add(id));
}

/** Adds a judgment to an item in memory, and returns the row to store. */
function append(
  item: JudgedRow,
  annotator: Annotator,
  judgment: ItemJudgment,
  revision: number,
): Judgment {
  const { id, itemId, kind, value, bulkActionId } = judgment;
  const verdict = value === null ? null : parseInput(verdictSchema, { kind, value }, "judgment");
  if (isFeedback(kind) && typeof value === "string" && value.trim() === "")
    throw new PreceptError("bad_input", `The ${kind} is empty. Give it some text.`);
  const responseId = subjectIn(
    item.responses.map((response) => response.id),
    judgment,
  );
  const latest = item.judgments.at(-1)?.createdAt.getTime() ?? 0;
  const row = {
    id,
    itemId,
    responseId,
    annotatorId: annotator.id,
    kind,
    value: verdict && toJson(verdict.value),
    supersedesId: replaced(item, annotator, { ...judgment, responseId }),
    ...detailColumns(judgment),
    bulkActionId: bulkActionId ?? null,
    revision,
    createdAt: new Date(Math.max(Date.now(), latest + 1)),
  };
  item.judgments.push({ ...row, annotator });
  return row;
}

function replaced(item: JudgedRow, annotator: Annotator, judgment: NewJudgment): string | null {
  const { kind, value, responseId, supersedes } = judgment;
  if (!isRepeatable(kind)) {
    const own = standingJudgments(item).findLast(
      (one) =>
        one.annotatorId === annotator.id && one.kind === kind && one.responseId === responseId,
    );
    return own?.id ?? null;
  }
  if (!supersedes && value !== null) return null;
  const earlier = item.judgments.find((one) => one.id === supersedes && one.kind === kind);
  // Flags and rulings are the team's: anyone may clear one.
  if (earlier && (earlier.annotatorId === annotator.id || !isFeedback(kind))) return earlier.id;
  throw new PreceptError(
    "bad_input",
    `"supersedes" must be the id of this annotator's own ${kind} on this item.`,
  );
}

/** Prisma caches the plan of a `create`, and compiles a `createMany` anew, value by value. */
async function insert({ judgment }: Transaction, rows: Judgment[]): Promise<void> {
  if (rows.length === 1) await judgment.create({ data: rows[0]!, select: { id: true } });
  else await judgment.createMany({ data: rows.map(withoutNulls) });
}

function withoutNulls(row: Judgment): Prisma.JudgmentCreateManyInput {
  return Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null)) as Judgment;
}

async function updateLabels(transaction: Transaction, items: readonly JudgedRow[]): Promise<void> {
  const groups = new Map<string, string[]>();
  for (const item of items) {
    const judged = { judgments: standingJudgments(item) };
    const key = JSON.stringify({ label: labelOf(judged), ...countThumbs(judged) });
    groups.set(key, [...(groups.get(key) ?? []), item.id]);
  }
  for (const [key, ids] of groups) {
    await transaction.item.updateMany({ where: { id: { in: ids } }, data: JSON.parse(key) });
  }
}

/** Others wait for the dataset meanwhile, so a single label takes a single statement. */
async function noteChanges(
  { itemChange }: Transaction,
  { datasetId, revision }: { datasetId: string; revision: number },
  positions: number[],
): Promise<void> {
  const changes = positions.map((position) => ({ datasetId, position, revision }));
  if (changes.length === 1) {
    const where = { datasetId_position: { datasetId, position: positions[0]! } };
    return void (await itemChange.upsert({ where, create: changes[0]!, update: { revision } }));
  }
  await itemChange.deleteMany({ where: { datasetId, position: { in: positions } } });
  await itemChange.createMany({ data: changes });
}
