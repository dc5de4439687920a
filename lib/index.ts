// The public library. Whatever is exported here is kept working in every later release.

// Experiments
export { bench } from './present/api/bench.js';
export { claims } from './present/api/claims.js';
export { compare, type CompareOptions } from './present/api/compare.js';
export { figure, figures } from './present/api/figures.js';
export { params } from './present/api/params.js';
export { published } from './present/api/published.js';
export { rerun } from './present/api/rerun.js';
export { runNotebooks } from './present/api/run.js';
export { sensitivity } from './present/api/sensitivity.js';
export { solve, type Solution, type SolveOptions } from './present/api/solve.js';
export { sweep, type SweepOptions } from './present/api/sweep.js';
export { drawTrial, type DrawnTrial } from './present/api/trial.js';
export { initWorkspace } from './present/notebook/workspace.js';
export type { RunOptions } from './run/options.js';
export type { SchemeFunction } from './run/plugins.js';

// Results, and writing a notebook
export { loadAlgebra } from './math/algebra.js';
export { InfeasibleError, InputError, TooHardError } from './math/errors.js';
export type { Estimate } from './math/statistics.js';
export { check, note, plot, table } from './present/api/writing.js';
export type { Claim, ClaimsResult } from './present/results/claims.js';
export type { ComparisonResult } from './present/results/comparison.js';
export type { Result } from './present/results/result.js';
export type { SensitivityResult } from './present/results/sensitivity.js';
export type { SweepResult } from './present/results/sweep.js';
export type { Chart, Drawing } from './study/exhibit.js';

// Data
export { readDistrict } from './inputs/district.js';
export { downloadEua } from './inputs/eua.js';
export type { InputOptions, ReadOptions } from './inputs/options.js';
export { readRequests } from './inputs/requests.js';
export { readTracks } from './inputs/tracks.js';
export type { District } from './network/layout.js';
export { resampleTrack, type Recording } from './network/recording.js';
export type { RequestLog } from './network/request-log.js';
export { inspect } from './present/api/inspect.js';
export type { Inspection } from './present/results/inspection.js';
export { exampleFile } from './run/examples.js';
export { exampleDistrict } from './run/inputs.js';

// Solvers
export { solveAssignment, type AssignmentProblem, type AssignmentSolution } from './solvers/assignment.js';
export { solveKnapsack, type KnapsackProblem, type KnapsackSolution } from './solvers/knapsack.js';

// Papers
export * as comparison from './compare/public.js';
export { effectiveCapacityBps, type FadingLink } from './papers/delay-aware/effective-capacity.js';
export * as delayAware from './papers/delay-aware/public.js';
export * as jcap from './papers/jcap/public.js';
export * as mobility from './papers/mobility/public.js';
export * as multiLocation from './papers/multi-location/public.js';
export * as ofdma from './papers/ofdma/public.js';
