import { MessageQueue } from "../../src/cli/parallel-check/message-queue";

function held(coming: (tell: (text: string) => () => void) => Promise<(() => void) | undefined>) {
  const told: string[] = [];
  const tell = (text: string) => () => void told.push(text);
  const messages = new MessageQueue();
  messages.add(tell("before"));
  messages.holdFor(coming(tell), tell("own"));
  messages.add(tell("after"));
  return { messages, told, tell };
}

test("what is told waits behind the other thread's result", async () => {
  const { messages, told, tell } = held((tell) => Promise.resolve(tell("theirs")));
  expect(told).toEqual(["before"]);
  await messages.settle();
  messages.add(tell("last"));
  expect(told).toEqual(["before", "theirs", "after", "last"]);
});

test("a result that comes after the command has done the work itself is dropped", async () => {
  const { messages, told } = held((tell) => Promise.resolve(tell("theirs")));
  messages.release();
  await Promise.resolve();
  await messages.settle();
  expect(told).toEqual(["before", "own", "after"]);
});

test("the messages does not grow without end behind a thread that never answers", () => {
  const { messages, told, tell } = held(() => new Promise(() => undefined));
  for (let i = 0; i < 100_000; i++) messages.add(tell("more"));
  expect([told.slice(0, 4), told.length]).toEqual([["before", "own", "after", "more"], 100_003]);
});
