#!/usr/bin/env node
import { exitWhenFlushed } from '../node/install-exit.ts';
import { ENDED_EARLY } from './faults.ts';
import { complain } from './output.ts';
import { run } from './run.ts';

let isFinished = false;

function finish(exitCode: number): void {
  isFinished = true;
  // A module that was loaded may hold a timer or a connection open.
  exitWhenFlushed(exitCode);
}

function fail(failure: unknown): void {
  if (!isFinished) finish(complain(failure));
}

// A module that calls `process.exit(0)` must not make a check pass.
process.on('exit', () => {
  if (!isFinished) process.exitCode = complain(ENDED_EARLY());
});
process.on('uncaughtException', fail);

run(process.argv.slice(2)).then((result) => result.match(finish, fail), fail);
