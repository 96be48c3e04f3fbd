/** Few enough values for one statement, and a short hold on the write lock. */
const BATCH_SIZE = 500;

export function* inBatches<T>(values: readonly T[], size = BATCH_SIZE): Generator<T[]> {
  for (let start = 0; start < values.length; start += size) yield values.slice(start, start + size);
}
