import type { Experiment, Instance } from "../solution/experiments/experiment";
import { type Trial, trialsOn } from "../solution/experiments/trials";
import type { MapJob } from "../solution/maps";
import { strideNote } from "../solution/stride";

/** What the pool's workers do besides maps. A task yields its results, and undefined wherever it may be stopped. */
export const TASKS = {
  /** All the trials of one problem at a time. */
  *experiment({ experiment, instances }: { experiment: Experiment; instances: Instance[] }): Generator<Trial[] | void> {
    for (const instance of instances) {
      const trials: Trial[] = [];
      for (const trial of trialsOn(experiment, instance)) yield void trials.push(trial);
      yield trials;
    }
  },
  *stride(job: MapJob): Generator<string | void> {
    yield (yield* strideNote(job)) ?? undefined;
  },
};

export type TaskName = keyof typeof TASKS;
export type InputOf<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type ResultOf<Name extends TaskName> =
  ReturnType<(typeof TASKS)[Name]> extends Generator<infer Result> ? Exclude<Result, void> : never;

export interface TaskRequest {
  id: number;
  task: TaskName;
  input: InputOf<TaskName>;
}
