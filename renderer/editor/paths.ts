/** Reading and changing a file as written. A change copies only what lies on its path. */
import { isObject } from '../../core/spec/experiment-fields.ts';
import { formatPath } from '../../core/spec/parse.ts';

export type Steps = readonly (string | number)[];

export function valueAt(root: unknown, path: Steps): unknown {
  return path.reduce<unknown>(
    (node, step) =>
      typeof node === 'object' && node !== null && Object.hasOwn(node, step)
        ? Reflect.get(node, step)
        : undefined,
    root,
  );
}

export const listOr = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const fieldsOr = (value: unknown): Record<string, unknown> => (isObject(value) ? value : {});

/** Undefined removes a key, so that its default applies again. In a list it leaves null, as JSON would. */
export function withValue(root: unknown, [step, ...rest]: Steps, value: unknown): unknown {
  if (step === undefined) return value;
  const inner = withValue(valueAt(root, [step]), rest, value);
  if (typeof step === 'number') return listOr(root).toSpliced(step, 1, inner ?? null);
  // A computed key makes even "__proto__" an ordinary one.
  const fields = { ...fieldsOr(root), [step]: inner };
  if (inner === undefined) delete fields[step];
  return fields;
}

export function moved<Item>(list: readonly Item[], from: number, to: number): Item[] {
  return list.toSpliced(from, 1).toSpliced(to, 0, list[from]);
}

/** The steps of a failure's path, as far as the file has them. A key may hold dots, so the text alone cannot tell. */
export function stepsOf(root: unknown, path: string, soFar: Steps = []): Steps {
  const node = valueAt(root, soFar);
  const rest = path.slice(formatPath(soFar).length);
  const index = /^\[(\d+)\]/.exec(rest)?.[1];
  if (Array.isArray(node) && index) return stepsOf(root, path, [...soFar, Number(index)]);
  const [key] = Object.keys(fieldsOr(node))
    .filter((candidate) => {
      const start = formatPath([...soFar, candidate]);
      return path.startsWith(start) && /^($|[.[])/.test(path.slice(start.length));
    })
    .sort((a, b) => b.length - a.length);
  return key === undefined ? soFar : stepsOf(root, path, [...soFar, key]);
}
