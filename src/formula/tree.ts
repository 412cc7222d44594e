import { binary, call, isName, isReduction, negate, slope, type Formula, type Name } from "./syntax.ts";

/** Derivatives share subtrees, so every walk remembers the nodes that it has met. */
export function memoized<T>(visit: (node: Formula, recur: (child: Formula) => T) => T): (root: Formula) => T {
  const seen = new Map<Formula, T>();
  const recur = (node: Formula): T => {
    if (!seen.has(node)) seen.set(node, visit(node, recur));
    return seen.get(node) as T;
  };
  return recur;
}

export function children(node: Formula): Formula[] {
  if (node.kind === "negate") return [node.operand];
  if (node.kind === "binary") return [node.left, node.right];
  return node.kind === "call" ? [node.argument] : [];
}

export function mapChildren(node: Formula, change: (child: Formula) => Formula): Formula {
  if (node.kind === "negate") return negate(change(node.operand));
  if (node.kind === "binary") return binary(node.operator, change(node.left), change(node.right));
  return node.kind === "call" ? call(node.name, change(node.argument)) : node;
}

export function contains(formula: Formula, test: (node: Formula) => boolean): boolean {
  return memoized<boolean>((node, recur) => test(node) || children(node).some(recur))(formula);
}

export const mentions = (formula: Formula, name: Name): boolean =>
  contains(formula, (node) => isName(node, name));

export const variesWithX = (formula: Formula): boolean =>
  contains(formula, ({ kind }) => kind === "coordinate");

export const readsSlopes = (formula: Formula): boolean =>
  contains(formula, (node) => node.kind === "slope" || isName(node, "Z"));

/** Each node once, before its children. */
export function nodesOf(formula: Formula): Formula[] {
  const nodes: Formula[] = [];
  memoized<void>((node, recur) => {
    nodes.push(node);
    children(node).forEach(recur);
  })(formula);
  return nodes;
}

/** Replace each node for which `replace` gives a formula. Replacements are not searched again. */
export function substitute(formula: Formula, replace: (node: Formula) => Formula | undefined): Formula {
  return memoized<Formula>((node, recur) => replace(node) ?? mapChildren(node, recur))(formula);
}

/** Does the body of a reduction differ from one component to the next? */
export const hasComponents = (body: Formula): boolean =>
  memoized<boolean>(
    (node, recur) =>
      isName(node, "x") || isName(node, "Z") || (!isReduction(node) && children(node).some(recur)),
  )(body);

/** The body of a reduction at one component. An inner one has an `x` and a `Z` of its own. */
export function atComponent(body: Formula, component: Formula): Formula {
  return substitute(body, (node) => {
    if (isName(node, "x")) return component;
    if (isName(node, "Z") && component.kind === "coordinate") return slope(component.index);
    return isReduction(node) ? node : undefined;
  });
}
