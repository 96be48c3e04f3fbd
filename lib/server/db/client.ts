import { databaseFile } from "../paths";
import { BUSY_TIMEOUT_MS, postgresUrl } from "./engine";
import { PrismaClient, type Prisma } from "./generated/client";
import { PrismaClient as PostgresClient } from "./generated/postgres/client";
import { TextSafePostgres } from "./postgres";
import { DurableSqlite } from "./sqlite";

/** Inside a transaction use only this. A query through `db()` would wait for the transaction's end. */
export type Transaction = Prisma.TransactionClient;

// The pages and the command are bundled apart but share a thread. With a connection each, one could
// block that thread waiting for a lock that the other can then never release.
const shared = globalThis as { preceptDatabase?: PrismaClient };

function connect(): PrismaClient {
  const transactionOptions = { maxWait: BUSY_TIMEOUT_MS, timeout: 2 * BUSY_TIMEOUT_MS };
  const url = postgresUrl();
  // Both clients come from one schema, and SQLite's offers nothing that PostgreSQL's lacks.
  if (url)
    return new PostgresClient({
      adapter: new TextSafePostgres(url),
      transactionOptions,
    }) as unknown as PrismaClient;
  const adapter = new DurableSqlite({ url: databaseFile(), timeout: BUSY_TIMEOUT_MS });
  return new PrismaClient({ adapter, transactionOptions });
}

export function db(): PrismaClient {
  return (shared.preceptDatabase ??= connect());
}

/**
 * Keeps others from a record until the transaction ends, so that what is read can be acted on. Lock a
 * dataset before its queue. On SQLite, a transaction holds the whole database already.
 */
export async function lock(transaction: Transaction, id: string): Promise<void> {
  if (postgresUrl())
    await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${id}, 0))`;
}

/** As `lock`, for one part of a record. Its other parts stay free, and the whole cannot be locked. */
export async function lockPart(
  transaction: Transaction,
  id: string,
  part: string | number,
): Promise<void> {
  if (postgresUrl())
    await transaction.$executeRaw`SELECT pg_advisory_xact_lock_shared(hashtextextended(${id}, 0)),
      pg_advisory_xact_lock(hashtextextended(${`${id}/${part}`}, 0))`;
}
