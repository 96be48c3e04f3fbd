import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { PreceptError } from "@/lib/records/errors";

type Adapter = Awaited<ReturnType<PrismaPg["connect"]>>;
type Queryable = Pick<Adapter, "queryRaw" | "executeRaw">;
type Query = Parameters<Adapter["queryRaw"]>[0];

const CONNECT_TIMEOUT_MS = 30_000;
/** A new connection is slow for its first statements, and others may be waiting for its locks. */
const IDLE_TIMEOUT_MS = 5 * 60_000;
const NOT_PERMITTED = "42501";

/** PostgreSQL's text cannot hold a NUL. Items and judgments are JSON, so this touches only names and logs. */
export function withoutNul(value: unknown): unknown {
  return typeof value === "string" ? value.replaceAll("\0", "\uFFFD") : value;
}

function textSafe<Target extends Queryable>(target: Target): Target {
  const safe = (query: Query): Query => ({ ...query, args: query.args.map(withoutNul) });
  const [queryRaw, executeRaw] = [target.queryRaw.bind(target), target.executeRaw.bind(target)];
  target.queryRaw = (query) => queryRaw(safe(query));
  target.executeRaw = (query) => executeRaw(safe(query));
  return target;
}

export class TextSafePostgres extends PrismaPg {
  constructor(connectionString: string) {
    super({
      connectionString,
      allowExitOnIdle: true,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      idleTimeoutMillis: IDLE_TIMEOUT_MS,
    });
  }

  override async connect(): Promise<Adapter> {
    const adapter = await super.connect();
    const start = adapter.startTransaction.bind(adapter);
    adapter.startTransaction = async (level) => textSafe(await start(level));
    return textSafe(adapter);
  }
}

function unconnected(cause: NodeJS.ErrnoException): PreceptError {
  const reason = /password must be a string/.test(cause.message)
    ? "needs a password"
    : `${cause instanceof pg.DatabaseError ? "refused" : "cannot be reached"} (${cause.message || cause.code})`;
  return new PreceptError("conflict", `PostgreSQL ${reason}. Check DATABASE_URL.`, { cause });
}

/** For work that Prisma cannot do: one transaction on a connection of its own. */
export async function inPostgres<Result>(
  connectionString: string,
  work: (client: pg.Client) => Promise<Result>,
  isolation = "READ COMMITTED",
): Promise<Result> {
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  try {
    await client
      .connect()
      .catch((cause: NodeJS.ErrnoException) => Promise.reject(unconnected(cause)));
    await client.query(`BEGIN ISOLATION LEVEL ${isolation}`);
    const result = await work(client);
    await client.query("COMMIT");
    return result;
  } catch (cause) {
    if (!(cause instanceof pg.DatabaseError) || cause.code !== NOT_PERMITTED) throw cause;
    const message = `PostgreSQL refused (${cause.message}). The user in DATABASE_URL must own the database.`;
    throw new PreceptError("conflict", message, { cause });
  } finally {
    await client.end();
  }
}
