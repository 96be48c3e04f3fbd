import type { ItemContent, Metadata, ResponseContent } from "@/lib/records/item";
import type { Label } from "@/lib/records/label";
import type { Message } from "@/lib/records/message";
import { db } from "../db/client";
import type { Prisma, Response } from "../db/generated/client";
import { standingJudgments, withJudgments, type StoredJudgment } from "../judgments/standing";

export interface StoredItem extends ItemContent {
  id: string;
  position: number;
  row: number;
  fingerprint: string;
  label: Label;
  responses: (ResponseContent & { id: string })[];
  /** Those that stand: not superseded and not undone. */
  judgments: StoredJudgment[];
}

async function withResponses<Row extends { id: string }>(
  items: Row[],
): Promise<(Row & { responses: Response[] })[]> {
  const rows = new Map(items.map((item) => [item.id, { ...item, responses: [] as Response[] }]));
  const where = { itemId: { in: [...rows.keys()] } };
  for (const response of await db().response.findMany({ where }))
    rows.get(response.itemId)!.responses[response.position] = response;
  return [...rows.values()];
}

/**
 * Loads items in order, with their judgments as of a revision if one is given; `label` is always
 * today's. Their JSON was validated on import and is not checked again on each read.
 */
export async function loadItems(
  where: Prisma.ItemWhereInput,
  take: number,
  asOf?: number,
): Promise<StoredItem[]> {
  const items = await db().item.findMany({ where, take, orderBy: { position: "asc" } });
  const rows = await withJudgments(db(), await withResponses(items), asOf);
  return rows.map((row) => ({
    id: row.id,
    position: row.position,
    row: row.row,
    fingerprint: row.fingerprint,
    label: row.label as Label,
    prompt: JSON.parse(row.prompt) as Message[],
    metadata: JSON.parse(row.metadata) as Metadata,
    responses: row.responses.map(({ id, messages, model }) => ({
      id,
      messages: JSON.parse(messages) as Message[],
      model: model ?? undefined,
    })),
    judgments: standingJudgments(row),
  }));
}
