import type { ItemScan } from "@/lib/curation/sieve";
import { getDataset } from "../datasets/datasets";
import { inBatches } from "../db/batches";
import { loadItems } from "../items/stored-item";

/** With larger pages, collecting their garbage takes a fifth of an export's time. */
const ITEMS_PER_PAGE = 200;

/** Some of a dataset's items, or all, with their judgments as they stood at a revision. */
export async function sourceItems(
  datasetId: string,
  snapshot?: { view: ArrayLike<number>; revision: number },
): Promise<ItemScan> {
  const dataset = await getDataset(datasetId);
  const { view, revision } = snapshot ?? { view: [...Array(dataset.itemCount).keys()], ...dataset };
  const sourceAt = (position: number): string =>
    dataset.sources.findLast(({ firstPosition }) => firstPosition <= position)!.name;
  return async function* () {
    for (const positions of inBatches(Array.from(view), ITEMS_PER_PAGE)) {
      const where = { datasetId, position: { in: positions } };
      const items = await loadItems(where, positions.length, revision);
      yield items.map((item) => ({ ...item, source: sourceAt(item.position) }));
    }
  };
}
