/** A seeded generator (mulberry32), so that every run of a property test tries the same cases. */
export function seeded(seed) {
  const next = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let t = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  const real = (low, high) => low + (high - low) * next();
  const whole = (low, high) => Math.floor(real(low, high + 1));
  return {
    real,
    whole,
    chance: (probability) => next() < probability,
    pick: (items) => items[whole(0, items.length - 1)],
    list: (length, make) => Array.from({ length }, (_, i) => make(i)),
  };
}
