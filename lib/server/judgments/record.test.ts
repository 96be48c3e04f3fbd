import fc from "fast-check";
import { v4 } from "uuid";
import { expect, test } from "vitest";
import { labelOf } from "@/lib/records/label";
import { allItems, say, unlabelledPairs } from "@/test/labelling";
import { importRows, whenComputed, withServices } from "@/test/services";
import { frameAnalysis, frameOf } from "../analyses/frame";
import { matchItems } from "../analyses/matches";
import { resultOf, whenReady } from "../analyses/results";
import { getDataset, requireDataset } from "../datasets/datasets";
import { db } from "../db/client";
import { waitForJob } from "../jobs/queue";
import { overviewAnalysis } from "../overview/overview";

withServices();

const prefer = (value) => ({ kind: "preference", value });

async function onePair() {
  const { id } = await importRows(unlabelledPairs(1));
  const read = async () => (await allItems(id))[0];
  return { id, read, item: await read() };
}

test("a change and an undo supersede, and nothing is ever removed", async () => {
  const { read, item } = await onePair();
  await say(item, "first", prefer("a"));
  await say(item, "first", prefer("b"));
  expect(await read()).toMatchObject({ label: "b", judgments: [{ value: "b" }] });
  await say(item, "first", prefer(null));
  expect(await read()).toMatchObject({ label: "unlabelled", judgments: [] });
  expect(await db().judgment.count({ where: { itemId: item.id } })).toBe(3);
});

test("a judgment that comes again, late or many times at once, is stored once and undoes nothing", async () => {
  const { read, item } = await onePair();
  const early = { id: v4(), ...prefer("a") };
  await Promise.all([1, 2, 3].map(() => say(item, "first", early)));
  await say(item, "first", prefer("b"));
  await say(item, "first", early);
  expect((await read()).label).toBe("b");
  expect(await db().judgment.count({ where: { itemId: item.id } })).toBe(2);
});

test("votes of A, A and B are all kept, and an even split has no winner", async () => {
  const { id, read, item } = await onePair();
  await say(item, "first", prefer("a"));
  await say(item, "second", prefer("b"));
  expect((await getDataset(id)).labels).toMatchObject({ a: 0, tie: 1 });
  await say(item, "third", prefer("a"));
  const { label, judgments } = await read();
  expect([label, ...judgments.map(({ value }) => value)]).toEqual(["a", "a", "b", "a"]);
});

test("a person's label survives a judge's, even one of the same name", async () => {
  const { read, item } = await onePair();
  await say(item, "reviewer", prefer("a"));
  await say(item, "reviewer", prefer("b"), "judge");
  const judged = await read();
  expect(judged.label).toBe("a");
  const annotatorId = judged.judgments[1].annotatorId;
  expect(labelOf(judged, { kind: "annotator", annotatorId })).toBe("b");
});

test("critiques add up, and only their author takes one back", async () => {
  const { read, item } = await onePair();
  const critique = (value) => ({ kind: "critique", value, responseId: item.responses[1].id });
  const supersedes = await say(item, "first", critique("Too long"));
  await say(item, "first", critique("Half a \ud83d"));
  await expect(say(item, "second", { ...critique(null), supersedes })).rejects.toThrow(/own/);
  await say(item, "first", { ...critique(null), supersedes });
  expect((await read()).judgments).toMatchObject([{ value: "Half a \ufffd", response: 1 }]);
});

test.each([
  [prefer("up"), /"value"/],
  [{ kind: "thumb", value: "up" }, /2 responses. Say which/],
  [{ kind: "thumb", value: "up", responseId: "other" }, /no response with/],
  [{ kind: "ranking", value: [0, 1] }, /three or more/],
  [{ kind: "kudos", value: " " }, /is empty/],
  [{ ...prefer("a"), shown: [0, 0] }, /each once/],
])("%j is refused, and leaves nothing behind", async (judgment, message) => {
  const { id, item } = await onePair();
  const before = await getDataset(id);
  await expect(say(item, "first", judgment)).rejects.toThrow(message);
  expect(await getDataset(id)).toEqual(before);
});

test("a frame that has caught up equals one built afresh, and needs no job", async () => {
  const [first, ...rest] = unlabelledPairs(3);
  const swapped = {
    ...first,
    text_a: first.text_b,
    text_b: first.text_a,
    preferred_text: "text_a",
  };
  const { id } = await importRows([first, swapped, first, ...rest]);
  await whenComputed(() => frameOf(id));
  const items = await allItems(id);
  const verdicts = [
    ...["a", "b", "tie", "both_bad", null].map(prefer),
    ...["up", "down", null].map((value) => ({ kind: "thumb", value })),
    { kind: "ruling", value: "b" },
    { kind: "flag", value: "" },
  ];
  const step = fc.tuple(
    fc.nat(4),
    fc.constantFrom("first", "second"),
    fc.constantFrom(...verdicts),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 4 }), async (steps) => {
      for (const [at, name, verdict] of steps)
        await say(items[at], name, { ...verdict, responseId: items[at].responses[0].id });
      const { frame } = await frameAnalysis.compute(await requireDataset(id), {}, {});
      expect(await frameOf(id)).toEqual(frame);
      const { labels } = await getDataset(id);
      expect(await matchItems(id, { label: "b" })).toHaveLength(labels.b);
    }),
    { numRuns: 20 },
  );
});

test("labels make and unmake contradictions, disputes and thumbs in filters", async () => {
  const [row] = unlabelledPairs(1);
  const swapped = { ...row, text_a: row.text_b, text_b: row.text_a, preferred_text: "text_a" };
  const { id } = await importRows([row, swapped]);
  const [item] = await allItems(id);
  const flagged = (flag) => whenComputed(() => matchItems(id, { flag }));
  await say(item, "first", prefer("a"));
  expect(await flagged("contradiction")).toEqual([0, 1]);
  await say(item, "second", prefer("b"));
  expect(await flagged("disputed")).toEqual([0]);
  await say(item, "third", { kind: "ruling", value: "b" });
  expect([await flagged("disputed"), await flagged("duplicate")]).toEqual([[], [1]]);
  await say(item, "first", { kind: "thumb", value: "down", responseId: item.responses[1].id });
  expect(await matchItems(id, { thumb: "down" })).toEqual([0]);
  expect((await getDataset(id)).thumbs).toEqual({ up: 0, down: 1 });
});

test("an analysis that a page waits for arrives, however fast labels come", async () => {
  const { id, item } = await onePair();
  await whenComputed(() => frameOf(id));
  const { revision } = await requireDataset(id);
  const ask = (asOf) => whenReady(() => resultOf(overviewAnalysis, id, {}, asOf));
  const { job } = await ask(revision);
  await say(item, "first", prefer("a"));
  await waitForJob(job.id);
  expect((await ask(revision)).ready).toBe(true);
  expect((await ask()).ready).toBe(false);
});

test("votes that arrive together all count in their items' labels, each under its own revision", async () => {
  const { id } = await importRows(unlabelledPairs(4));
  const votes = ["a", "a", "a", "b", "b", "b", "b"];
  const items = await allItems(id);
  await Promise.all(
    items.flatMap((item) => votes.map((vote, at) => say(item, `person ${at}`, prefer(vote)))),
  );
  expect((await getDataset(id)).labels).toMatchObject({ a: 0, b: 4, tie: 0 });
  const stored = await db().judgment.findMany({ where: { item: { datasetId: id } } });
  expect(new Set(stored.map(({ revision }) => revision)).size).toBe(28);
});
