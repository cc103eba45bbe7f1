/** Tells a node that was renamed in the text from one that was deleted while another was added. */
import type { DocNetwork } from "../document/model.ts";

/** The new name of each old id. */
type Renames = Map<string, string>;

/** Comparing neighbours is quadratic, and nobody renames more than this by hand. */
const MOST_COMPARED = 50;

function onlyIn(network: DocNetwork, other: DocNetwork): Set<string> {
  const shared = new Set(other.nodes.map(({ id }) => id));
  return new Set(network.nodes.map(({ id }) => id).filter((id) => !shared.has(id)));
}

/** If every old line is still in its place but for names, any number of nodes may have been renamed. */
function byLines(before: DocNetwork, after: DocNetwork, gone: Set<string>, added: Set<string>): Renames | undefined {
  const renames: Renames = new Map();
  const unclaimed = new Set(added);
  const agree = (id: string, name = ""): boolean => {
    if (gone.has(id) && !renames.has(id) && unclaimed.delete(name)) renames.set(id, name);
    return (renames.get(id) ?? id) === name;
  };
  const inPlace = before.links.every(
    ({ source, target }, i) => agree(source, after.links[i]?.source) && agree(target, after.links[i]?.target),
  );
  return inPlace && renames.size > 0 ? renames : undefined;
}

function neighbours({ links }: DocNetwork, id: string): string[] {
  return links.flatMap(({ source, target }) => (source === id ? [target] : target === id ? [source] : []));
}

/** Otherwise a new name stands for an old node if it has all of that node's neighbours. */
function byNeighbours(before: DocNetwork, after: DocNetwork, gone: Set<string>, added: Set<string>): Renames {
  const renames: Renames = new Map();
  const replaced = 2 * gone.size > before.nodes.length;
  if (replaced || Math.max(gone.size, added.size) > MOST_COMPARED) return renames;
  const unclaimed = new Map([...added].map((name) => [name, new Set(neighbours(after, name))]));
  for (const id of gone) {
    const old = neighbours(before, id);
    const fits = (own: Set<string>): boolean =>
      old.length > 0 ? old.every((other) => own.has(other)) : own.size === 0;
    const name = [...unclaimed].find(([, own]) => fits(own))?.[0];
    if (name !== undefined && unclaimed.delete(name)) renames.set(id, name);
  }
  return renames;
}

export function findRenames(before: DocNetwork, after: DocNetwork): Renames {
  const [gone, added] = [onlyIn(before, after), onlyIn(after, before)];
  return byLines(before, after, gone, added) ?? byNeighbours(before, after, gone, added);
}
