type Question = Record<string, unknown>;

const ASKED_OF_AN_OUTPUT = ['tolerance', 'above', 'below'];
const ASKED_OF_A_METRIC = [...ASKED_OF_AN_OUTPUT, 'level'];

/**
 * A `selection` with some keys changed, for its schema to check. Null removes a key, but for `confidence`, where it
 * is a value. What was measured in the units of an output or metric goes when that changes.
 */
export function amendQuestion(question: Question, changes: Question): Question {
  const isChanged = (key: string): boolean => changes[key] !== undefined && changes[key] !== question[key];
  const outdated = [
    ...(isChanged('output') ? ASKED_OF_AN_OUTPUT : []),
    ...(isChanged('metric') ? ASKED_OF_A_METRIC : []),
    ...(isChanged('above') ? ['below'] : []),
    ...(isChanged('below') ? ['above'] : []),
  ];
  const entries = [
    ...Object.entries(question).filter(([key]) => changes[key] === undefined && !outdated.includes(key)),
    ...Object.entries(changes).filter(
      ([key, value]) => value !== undefined && (value !== null || key === 'confidence'),
    ),
  ];
  return Object.fromEntries(entries);
}
