import { setImmediate as nextTurn } from "node:timers/promises";
import type { AnnotatorKind, Details, Stated, Verdict } from "@/lib/records/judgment";
import { inBatches } from "../db/batches";
import { db, type Transaction } from "../db/client";
import type { Annotator, Judgment, Prisma } from "../db/generated/client";
import { detailsIn } from "./details";

export type StoredJudgment = Stated &
  Details & {
    id: string;
    responseId: string | null;
    annotator: string;
    bulkActionId?: string;
  };

/** An item without its texts. */
export interface JudgedItem {
  id: string;
  position: number;
  responses: { id: string; position: number }[];
  /** Those that stand, oldest first. */
  judgments: StoredJudgment[];
}

export interface JudgedRow extends Omit<JudgedItem, "judgments"> {
  judgments: (Judgment & { annotator: Annotator })[];
}

/** Selects what `withJudgments` needs of an item. */
export const WITHOUT_TEXTS = {
  id: true,
  position: true,
  responses: { select: { id: true, position: true }, orderBy: { position: "asc" } },
} satisfies Prisma.ItemSelect;

/** Oldest first, as of a revision if one is given. Joined here in half the time of Prisma's `include`. */
export async function withJudgments<Row extends { id: string }>(
  client: Transaction,
  items: readonly Row[],
  asOf?: number,
): Promise<(Row & Pick<JudgedRow, "judgments">)[]> {
  const byItem = new Map(items.map(({ id }) => [id, [] as JudgedRow["judgments"]]));
  const judgments = await client.judgment.findMany({
    where: { itemId: { in: [...byItem.keys()] }, revision: { lte: asOf } },
    orderBy: [{ createdAt: "asc" }, { id: "asc" }],
  });
  const ids = [...new Set(judgments.map(({ annotatorId }) => annotatorId))];
  const found =
    ids.length > 0 ? await client.annotator.findMany({ where: { id: { in: ids } } }) : [];
  const annotators = new Map(found.map((one) => [one.id, one]));
  for (const judgment of judgments) {
    const annotator = annotators.get(judgment.annotatorId);
    // It is missing only while its dataset is being deleted.
    if (annotator) byItem.get(judgment.itemId)!.push({ ...judgment, annotator });
  }
  return items.map((item) => ({ ...item, judgments: byItem.get(item.id)! }));
}

/** Those that are neither superseded nor an undo. Their JSON was validated when it was stored. */
export function standingJudgments({ judgments, responses }: JudgedRow): StoredJudgment[] {
  const superseded = new Set(judgments.map(({ supersedesId }) => supersedesId));
  return judgments
    .filter(({ id, value }) => value !== null && !superseded.has(id))
    .map(({ id, kind, value, responseId, annotator, bulkActionId, ...details }) => ({
      id,
      ...({ kind, value: JSON.parse(value!) } as Verdict),
      responseId,
      response: responses.find((response) => response.id === responseId)?.position,
      annotator: annotator.name,
      annotatorId: annotator.id,
      annotatorKind: annotator.kind as AnnotatorKind,
      ...detailsIn(details),
      ...(bulkActionId !== null && { bulkActionId }),
    }));
}

/** The judgments of the items at some positions, a page at a time, letting other requests in between. */
export async function* scanJudged(
  datasetId: string,
  positions: readonly number[],
): AsyncGenerator<JudgedItem[]> {
  for (const batch of inBatches(positions)) {
    const items = await db().item.findMany({
      where: { datasetId, position: { in: batch } },
      orderBy: { position: "asc" },
      select: WITHOUT_TEXTS,
    });
    const rows = await withJudgments(db(), items);
    yield rows.map((row) => ({ ...row, judgments: standingJudgments(row) }));
    await nextTurn();
  }
}
