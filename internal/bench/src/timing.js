export function milliseconds(job) {
  const start = performance.now();
  job();
  return performance.now() - start;
}

/** For jobs of a few milliseconds, whose elapsed time one turn of another process would swamp. */
export function cpuMilliseconds(job) {
  const start = process.cpuUsage();
  job();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

const LEAST_ROUNDS = 3;

/**
 * The median milliseconds of each named job, over about `budget` milliseconds after half as long of warming up.
 * Jobs take turns, forwards and backwards, so that busy spells and one another's garbage slow them alike.
 */
export function medianTimes(jobs, budget = 1000, time = milliseconds) {
  const entries = Object.entries(jobs);
  const rounds = (duration, least) => {
    const times = [];
    for (const end = performance.now() + duration; times.length < least || performance.now() < end; ) {
      const order = times.length % 2 === 0 ? entries : entries.toReversed();
      times.push(Object.fromEntries(order.map(([name, job]) => [name, time(job)])));
    }
    return times;
  };
  rounds(budget / 2, 1);
  const times = rounds(budget, LEAST_ROUNDS);
  const median = (name) => times.map((round) => round[name]).sort((a, b) => a - b)[times.length >> 1];
  return Object.fromEntries(entries.map(([name]) => [name, median(name)]));
}
