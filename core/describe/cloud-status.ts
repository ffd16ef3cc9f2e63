/** Scripts read `finished` as "the points are there", so a failed check changes only the status that people see. */
export const CHECKS_FAILED = 'checks-failed';

/** A line of the history has `checksFailed`; a whole record has its result. */
interface Judged {
  kind: string;
  checksFailed?: boolean;
  result?: unknown;
}

export function failsChecks({ kind, checksFailed, result }: Judged): boolean {
  const { checks = [] } = (result ?? {}) as { checks?: { passed: boolean }[] };
  return kind === 'cloud' && (checksFailed ?? checks.some(({ passed }) => !passed));
}

export function shownStatus<Status extends string>(
  record: Judged & { status: Status },
): Status | typeof CHECKS_FAILED {
  return failsChecks(record) ? CHECKS_FAILED : record.status;
}
