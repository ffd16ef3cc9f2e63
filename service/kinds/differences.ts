/** Another runtime may round a logarithm differently. */
const ROUNDING = 1e-9;

/**
 * The paths at which a saved result differs from the one derived again. Only what was saved is compared,
 * since a later version may add to a result.
 */
export function differencesIn(saved: unknown, again: unknown, path = ''): string[] {
  if (typeof saved === 'number' && typeof again === 'number')
    return Math.abs(saved - again) <= ROUNDING * Math.abs(saved) ? [] : [path];
  if (!(saved instanceof Object && again instanceof Object)) return saved === again ? [] : [path];
  if (Array.isArray(saved)) {
    if (!Array.isArray(again) || saved.length !== again.length) return [path];
    return saved.flatMap((entry, index) => differencesIn(entry, again[index], `${path}[${index}]`));
  }
  return Object.entries(saved).flatMap(([key, value]) =>
    differencesIn(value, (again as Record<string, unknown>)[key], path ? `${path}.${key}` : key),
  );
}

/** Wording may change from version to version, but not whom a verdict names first. */
export function subjectOf(verdict: string): string | null {
  return /"[^"]*"/.exec(verdict)?.[0] ?? null;
}
