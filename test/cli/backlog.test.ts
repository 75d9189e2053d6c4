import { Backlog } from "../../src/cli/parallel-check/backlog";

function held(coming: (tell: (text: string) => () => void) => Promise<(() => void) | undefined>) {
  const told: string[] = [];
  const tell = (text: string) => () => void told.push(text);
  const backlog = new Backlog();
  backlog.add(tell("before"));
  backlog.holdFor(coming(tell), tell("own"));
  backlog.add(tell("after"));
  return { backlog, told, tell };
}

test("what is told waits behind the other thread's result", async () => {
  const { backlog, told, tell } = held((tell) => Promise.resolve(tell("theirs")));
  expect(told).toEqual(["before"]);
  await backlog.settle();
  backlog.add(tell("last"));
  expect(told).toEqual(["before", "theirs", "after", "last"]);
});

test("a result that comes after the command has done the work itself is dropped", async () => {
  const { backlog, told } = held((tell) => Promise.resolve(tell("theirs")));
  backlog.release();
  await Promise.resolve();
  await backlog.settle();
  expect(told).toEqual(["before", "own", "after"]);
});

test("the backlog does not grow without end behind a thread that never answers", () => {
  const { backlog, told, tell } = held(() => new Promise(() => undefined));
  for (let i = 0; i < 100_000; i++) backlog.add(tell("more"));
  expect([told.slice(0, 4), told.length]).toEqual([["before", "own", "after", "more"], 100_003]);
});
