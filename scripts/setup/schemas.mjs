import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "./shell.mjs";

const POSTGRES_SCHEMA = join(ROOT, "prisma", "postgres", "generated", "schema.prisma");

/** Derives PostgreSQL's schema from the one source. Its `jsonb` would reorder keys and refuse a NUL, so JSON is `json`. */
export function writePostgresSchema() {
  const schema = readFileSync(join(ROOT, "prisma", "schema.prisma"), "utf8")
    .replace('"sqlite"', '"postgresql"')
    // A shared server runs for long, and holds locks while its queries are compiled.
    .replace('"small"', '"fast"')
    .replace('"../lib/server/db/generated"', '"../../../lib/server/db/generated/postgres"')
    .replace(/^( +\w+ +Json\??)/gm, "$1 @db.Json");
  mkdirSync(dirname(POSTGRES_SCHEMA), { recursive: true });
  writeFileSync(POSTGRES_SCHEMA, schema);
  return POSTGRES_SCHEMA;
}
