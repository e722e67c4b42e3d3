/** In points, from the top left corner, with y growing downwards. */
export type Point = [x: number, y: number];

/** A node or a cluster, by its name in the DOT text. `x` and `y` are its centre. */
export interface Box {
  name: string;
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Arrow {
  from: string;
  to: string;
  /** The start, then three points for each cubic Bézier piece. */
  points: Point[];
  /** The tip of the arrowhead, whose base is the last point. */
  tip?: Point;
  /** The centre of the label. */
  label?: Point;
}

/** Where Graphviz puts the parts of a graph. */
export interface Layout {
  width: number;
  height: number;
  nodes: Box[];
  edges: Arrow[];
  clusters: Box[];
}

/** The parts of Graphviz's `json0` format that give positions. */
export interface GraphvizJson {
  bb: string;
  objects?: { name: string; bb?: string; pos?: string; width?: string; height?: string }[];
  edges?: { tail: number; head: number; pos?: string; lp?: string }[];
}

const POINTS_PER_INCH = 72;

export function readLayout({ bb, objects = [], edges = [] }: GraphvizJson): Layout {
  const numbers = (text: string) => text.split(",").map(Number);
  const [, , width = 0, height = 0] = numbers(bb);
  const point = (text: string): Point => {
    const [x = 0, y = 0] = numbers(text);
    return [x, height - y];
  };
  const layout: Layout = { width, height, nodes: [], edges: [], clusters: [] };
  for (const { name, bb, pos, ...inches } of objects) {
    if (pos) {
      const [x, y] = point(pos);
      const size = (text?: string) => Number(text) * POINTS_PER_INCH;
      layout.nodes.push({ name, x, y, width: size(inches.width), height: size(inches.height) });
    } else if (bb && name.startsWith("cluster")) {
      const [left = 0, low = 0, right = 0, high = 0] = numbers(bb);
      const [x, y] = [(left + right) / 2, height - (low + high) / 2];
      layout.clusters.push({ name, x, y, width: right - left, height: high - low });
    }
  }
  for (const { tail, head, pos, lp } of edges) {
    if (!pos) continue;
    const parts = pos.split(" ");
    const tip = parts.find((part) => part.startsWith("e,"));
    layout.edges.push({
      from: objects[tail]!.name,
      to: objects[head]!.name,
      points: parts.filter((part) => !/^[es],/.test(part)).map(point),
      tip: tip ? point(tip.slice(2)) : undefined,
      label: lp ? point(lp) : undefined,
    });
  }
  return layout;
}
