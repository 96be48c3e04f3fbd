// Each file gets Precept's modules and database anew. Libraries stay loaded, which is most of the time.
import { afterAll, vi } from "vitest";

vi.resetModules();

afterAll(async () => {
  await globalThis.preceptDatabase?.$disconnect();
  delete globalThis.preceptDatabase;
});
