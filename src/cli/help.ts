// What each command's --help says after its options.

export const MAIN_HELP = `
In a checkout, these are "npm start", "npm run -s solve -- FILE" and
"npm run -s sweep -- FILE". Add --help to a command for examples.`;

const OUTPUT = `Results go to standard output, and progress to standard error. The exit code is
2 for bad input, and 1 if a run diverges. docs/formats.md lists every field.`;

export const SOLVE_HELP = `
Examples:
  Repeat a run that was exported from the app's Solve screen:
    backwave solve backwave-results.json > again.json
  Solve 100 particles on springs:
    echo '{ "version": 3, "example": "springs", "problem": { "dimension": 100 } }' | backwave solve -

${OUTPUT}`;

export const SWEEP_HELP = `
A sweep file has these fields:
  experiment  what to solve, as for the solve command
  vary        lists of values, for up to two settings or parameters
  seeds       how many runs to make of each combination (default: 1)
  result      "share", "mass" or "energy", which each line then has as "physical"
  marker      the position past which the share of the mass is measured

Examples:
  Repeat the runs that were exported from the app's Compare screen:
    backwave sweep backwave-race.json > again.jsonl
  Find how much of a packet passes a barrier, at three heights:
    echo '{ "version": 3, "experiment": { "example": "barrier" }, "vary": { "V0": [2, 4.5, 8] }, "result": "share" }' | backwave sweep -
  Run the second quarter of a sweep, on eight cores:
    backwave sweep sweep.json --shard 2/4 --jobs 8 > part-2.jsonl

${OUTPUT}`;
