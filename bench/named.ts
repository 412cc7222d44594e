import { cpus } from "node:os";

/** Run the jobs named on the command line, or else the usual ones. */
export async function runNamed(jobs: Record<string, () => Promise<void>>, usual: string[]): Promise<void> {
  const names = process.argv.length > 2 ? process.argv.slice(2) : usual;
  if (!names.every((name) => Object.hasOwn(jobs, name))) {
    console.error(`Choose from: ${Object.keys(jobs).join(", ")}.`);
    process.exit(2);
  }
  console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}`);
  for (const name of names) {
    console.log(`\n## ${name}\n`);
    await jobs[name]();
  }
}
