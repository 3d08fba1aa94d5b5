// Numbers in order, in a B-tree whose nodes know their sizes. Adding, removing and finding a rank take logarithmic time.

/** A node is split when it has more keys than the first of these, and joined to a neighbour when it has fewer than the second. */
const MOST_KEYS = 32;
const LEAST_KEYS = 8;

interface TreeNode {
  /** A leaf's values, or the greatest value under each child. */
  keys: number[];
  children: TreeNode[] | undefined;
  size: number;
}

export class SortedValues {
  private root = nodeOf([], undefined);
  /** The tree takes −0 for 0, so these tell the extremes which it was. */
  private negativeZeros = 0;
  private positiveZeros = 0;

  /** Adds a value that is not NaN or, with a sign of −1, removes one that is there. */
  change(x: number, sign: 1 | -1): void {
    if (x === 0) this[Object.is(x, 0) ? 'positiveZeros' : 'negativeZeros'] += sign;
    changeUnder(this.root, x + 0, sign);
    const { root } = this;
    if (root.keys.length > MOST_KEYS) {
      const halves = halvesOf(root);
      this.root = nodeOf(halves.map(greatestOf), halves);
    } else if (root.children?.length === 1) this.root = root.children[0];
  }

  /** The value of a zero-based rank. */
  at(rank: number): number {
    let node = this.root;
    for (let { children } = node; children; { children } = node) {
      let i = 0;
      while (rank >= children[i].size) rank -= children[i++].size;
      node = children[i];
    }
    return node.keys[rank];
  }

  least(): number {
    const x = this.root.size ? this.at(0) : NaN;
    return x === 0 && this.negativeZeros ? -0 : x;
  }

  greatest(): number {
    const x = this.root.size ? greatestOf(this.root) : NaN;
    return x === 0 && !this.positiveZeros ? -0 : x;
  }
}

function nodeOf(keys: number[], children: TreeNode[] | undefined): TreeNode {
  return { keys, children, size: children ? children.reduce((sum, { size }) => sum + size, 0) : keys.length };
}

const greatestOf = ({ keys }: TreeNode): number => keys[keys.length - 1];

function halvesOf({ keys, children }: TreeNode): TreeNode[] {
  const middle = keys.length >> 1;
  return [
    nodeOf(keys.slice(0, middle), children?.slice(0, middle)),
    nodeOf(keys.slice(middle), children?.slice(middle)),
  ];
}

function changeUnder(node: TreeNode, x: number, sign: 1 | -1): void {
  const { keys, children } = node;
  node.size += sign;
  // Counting has no branch to guess wrong, and so beats a binary search among this few keys.
  let i = 0;
  for (let k = 0; k < keys.length; k++) i += +(keys[k] < x);
  if (children) {
    i = Math.min(i, keys.length - 1);
    const child = children[i];
    changeUnder(child, x, sign);
    keys[i] = greatestOf(child);
    if (child.keys.length > MOST_KEYS) regroup(keys, children, i, 1);
    else if (child.keys.length < LEAST_KEYS) regroup(keys, children, Math.max(i - 1, 0), 2);
  } else if (sign > 0) {
    for (let k = keys.push(x) - 1; k > i; k--) keys[k] = keys[k - 1];
    keys[i] = x;
  } else {
    for (let k = i + 1; k < keys.length; k++) keys[k - 1] = keys[k];
    keys.pop();
  }
}

/** Replaces one or two children by a node that holds it all or, if that would be too many, by two. */
function regroup(keys: number[], children: TreeNode[], from: number, count: number): void {
  const [first, second] = children.slice(from, from + count);
  const joined = second
    ? nodeOf(first.keys.concat(second.keys), first.children?.concat(second.children!))
    : first;
  const nodes = joined.keys.length > MOST_KEYS ? halvesOf(joined) : [joined];
  children.splice(from, count, ...nodes);
  keys.splice(from, count, ...nodes.map(greatestOf));
}
