import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { SolverClient } from "../../../src/worker/solverClient";

let workers, listener, client;

beforeEach(() => {
  vi.useFakeTimers();
  workers = [];
  listener = { solved: vi.fn(), failed: vi.fn() };
  client = new SolverClient(() => {
    const worker = {
      asked: [],
      terminate: vi.fn(),
      postMessage: (scenario) => worker.asked.push(scenario),
      answer: (analysis) => worker.onmessage({ data: { kind: "solved", solution: {}, analysis } }),
      die: () => worker.onerror({ preventDefault() {} }),
    };
    workers.push(worker);
    return worker;
  }, listener);
});
afterEach(() => vi.useRealTimers());

const solved = () => listener.solved.mock.calls.map(([{ scenario, analysis }]) => [scenario, analysis]);

it("skips to the latest request, and gives each answer with its own scenario", () => {
  ["a", "b", "c"].forEach((scenario) => client.request(scenario));
  workers[0].answer("analysis");
  workers[0].answer();
  expect(workers[0].asked).toEqual(["a", "c"]);
  expect(solved()).toEqual([
    ["a", "analysis"],
    ["c", "analysis"],
  ]);
});

it("restarts a worker that dies, and ignores what the dead one says", () => {
  client.request("a");
  workers[0].die();
  workers[0].answer("stale");
  workers[1].answer("fresh");
  expect(solved()).toEqual([["a", "fresh"]]);
});

it("gives up after a second death, and works again on the next request", () => {
  client.request("a");
  workers[0].die();
  workers[1].die();
  expect(listener.failed).toHaveBeenCalledWith(expect.objectContaining({ stopped: true }), "a");
  client.request("b");
  expect(workers[2].asked).toEqual(["b"]);
});

it("does not let a long solve hold up a newer request", () => {
  client.request("quick");
  workers[0].answer("analysis");
  client.request("slow");
  client.request("newer");
  vi.advanceTimersByTime(SolverClient.TIMEOUT_MS);
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(workers[1].asked).toEqual(["newer"]);
});
