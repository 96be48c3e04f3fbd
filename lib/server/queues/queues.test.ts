import { setTimeout as sleep } from "node:timers/promises";
import { v7 } from "uuid";
import { expect, test } from "vitest";
import { createRandom } from "@/lib/stats/random";
import { allItems, newQueue, say, unlabelledPairs } from "@/test/labelling";
import { importRows, withServices } from "@/test/services";
import { claimRanks, forgetSkips, LEASE_MS, releaseRanks } from "./claims";
import { deleteQueue, editGuidelines, getQueue, keepReason } from "./queues";
import { submit } from "./submit";
import { listHistory, takeTasks } from "./tasks";

withServices();

const take = async (queueId, person) =>
  (await takeTasks(queueId, { person, known: [], drafted: [] })).tasks;

const submission = (queueId, person, { itemId, rank }, state = "done") => ({
  id: v7(),
  person,
  itemId,
  judgments: state === "done" ? [{ id: v7(), kind: "preference", value: "a" }] : [],
  turn: { queueId, rank, state },
});

async function queueOf(count, settings) {
  const { id } = await importRows(unlabelledPairs(count));
  return { id, queueId: await newQueue(id, settings) };
}

test("twenty clients who answer, skip, retry and leave give every item exactly its overlap", async () => {
  const { id, queueId } = await queueOf(24, { overlap: 3 });
  const random = createRandom(1);
  async function work(person) {
    for (let tasks; (tasks = await take(queueId, person)).length > 0;) {
      await sleep(5 * random());
      const draw = random();
      const sent = submission(queueId, person, tasks[0], draw < 0.1 ? "skipped" : "done");
      await Promise.all([submit(sent), draw > 0.8 && submit(sent)]);
      if (draw > 0.9)
        await releaseRanks(
          queueId,
          person,
          tasks.map(({ rank }) => rank),
        );
    }
  }
  await Promise.all(Array.from({ length: 20 }, (_, client) => work(`client ${client}`)));
  // A task that is skipped after the others have left waits for someone to come back.
  for (let client = 0; client < 20; client++) await work(`client ${client}`);
  expect((await allItems(id)).map(({ judgments }) => judgments.length)).toEqual(Array(24).fill(3));
  expect((await getQueue(queueId)).finished).toBe(24);
});

test("a new annotator's answers that arrive together, each several times, are stored once", async () => {
  const { id, queueId } = await queueOf(3);
  const sent = (await take(queueId, "new")).map((task) => submission(queueId, "new", task));
  await Promise.all([...sent, ...sent, ...sent].map(submit));
  expect((await allItems(id)).map(({ judgments }) => judgments.length)).toEqual([1, 1, 1]);
  expect((await getQueue(queueId)).people).toEqual([{ name: "new", done: 3, skipped: 0 }]);
});

test("a lease that is not renewed passes to someone else, and the late answer is still stored", async () => {
  const { id, queueId } = await queueOf(2);
  const [task] = await take(queueId, "first");
  const queue = await getQueue(queueId);
  const later = (ms) => new Date(Date.now() + ms);
  expect(await claimRanks(queue, "second", later(LEASE_MS / 2))).toEqual([]);
  expect(await claimRanks(queue, "second", later(LEASE_MS + 1000))).toEqual([0, 1]);
  expect(await claimRanks(queue, "first")).toEqual([]);
  await submit(submission(queueId, "first", task));
  expect((await allItems(id)).flatMap(({ judgments }) => judgments)).toHaveLength(1);
});

test("a skipped task goes to others, and comes back only when asked for", async () => {
  const { queueId } = await queueOf(1, { overlap: 2 });
  const [task] = await take(queueId, "first");
  const skip = submission(queueId, "first", task, "skipped");
  await submit(skip);
  expect(await take(queueId, "first")).toEqual([]);
  await forgetSkips(queueId, "first");
  await submit(submission(queueId, "first", (await take(queueId, "first"))[0]));
  await submit(skip);
  const { items } = await listHistory(queueId, "first", { cursor: 0, limit: 10 });
  expect(items).toMatchObject([{ state: "done", own: [{ value: "a" }] }]);
});

test("a task hides models and others' labels, and shuffles its sides the same way each time", async () => {
  const { id, queueId } = await queueOf(120);
  for (const item of await allItems(id))
    await say(item, "second", { kind: "kudos", value: "Secret" });
  const tasks = await take(queueId, "first");
  expect(JSON.stringify(tasks)).not.toMatch(/model-|Secret|second/);
  expect(new Set(tasks.map(({ responses }) => responses[0].position))).toEqual(new Set([0, 1]));
  expect(await take(queueId, "first")).toEqual(tasks);
});

test("a queue takes a filter's items, each response for thumbs, and disagreements first", async () => {
  const { id } = await importRows(unlabelledPairs(30));
  const items = await allItems(id);
  await say(items[17], "first", { kind: "preference", value: "a" });
  await say(items[17], "second", { kind: "preference", value: "b" });
  const size = async (settings) => (await getQueue(await newQueue(id, settings))).size;
  expect(await size({ mode: "thumb", filter: { label: "unlabelled" } })).toBe(58);
  expect(await size({ limit: 5 })).toBe(5);
  await expect(size({ mode: "ranking" })).rejects.toThrow(/suits this mode/);
  const [first] = await take(await newQueue(id, { order: "disagreement" }), "third");
  expect(first.itemId).toBe(items[17].id);
});

test("a wrong label comes first among suspects, and a close pair among the uncertain", async () => {
  const pair = (row, extra, winner = "text_a") => ({
    prompt: `Question ${row}`,
    text_a: `The answer is here.${" There is more to say.".repeat(extra)}`,
    text_b: "The answer is here.",
    preferred_text: winner,
  });
  const rows = Array.from({ length: 80 }, (_, row) => pair(row, 3 + (row % 4)));
  const { id } = await importRows([pair("x", 6, "text_b"), pair("y", 0, ""), ...rows]);
  const items = await allItems(id);
  const firstOf = async (order) => (await take(await newQueue(id, { order }), "first"))[0].itemId;
  expect(await firstOf("suspect")).toBe(items[0].id);
  expect(await firstOf("uncertain")).toBe(items[1].id);
});

test("an answer to a queue that was deleted meanwhile is kept", async () => {
  const { id, queueId } = await queueOf(1);
  const [task] = await take(queueId, "first");
  await deleteQueue(queueId);
  await submit(submission(queueId, "first", task));
  expect((await allItems(id))[0].label).toBe("a");
});

test("guidelines are not overwritten unseen, and pass with the reasons to the next queue", async () => {
  const { id, queueId } = await queueOf(1);
  await editGuidelines(queueId, "", "Be fair.");
  await expect(editGuidelines(queueId, "", "Be quick.")).rejects.toThrow(/Someone else/);
  await keepReason(queueId, { kind: "kudos", text: "Kind" }, true);
  const next = await getQueue(await newQueue(id));
  expect([next.guidelines, next.reasons.at(-1).text]).toEqual(["Be fair.", "Kind"]);
});
