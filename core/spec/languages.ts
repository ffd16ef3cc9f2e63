/** The languages that have a starter program. */
export const LANGUAGES = ['python', 'node', 'octave', 'r'] as const;
export type Language = (typeof LANGUAGES)[number];

export const LANGUAGE_NAMES: Record<Language, string> = {
  python: 'Python',
  node: 'Node',
  octave: 'Octave',
  r: 'R',
};
