/** The strongly connected components of a graph. */

/** Tarjan's algorithm, with a stack of its own. A component comes after all that it leads to. */
export function stronglyConnected<Vertex>(
  vertices: readonly Vertex[],
  successorsOf: (vertex: Vertex) => readonly Vertex[],
): Vertex[][] {
  const order = new Map<Vertex, number>();
  const open: Vertex[] = [];
  const components: Vertex[][] = [];
  const path: { vertex: Vertex; successors: readonly Vertex[]; index: number; lowest: number; next: number }[] = [];
  const enter = (vertex: Vertex): void => {
    path.push({ vertex, successors: successorsOf(vertex), index: order.size, lowest: order.size, next: 0 });
    order.set(vertex, order.size);
    open.push(vertex);
  };
  for (const root of vertices) {
    if (!order.has(root)) enter(root);
    for (let frame = path.at(-1); frame; frame = path.at(-1)) {
      const successor = frame.successors[frame.next++];
      if (successor) {
        const index = order.get(successor);
        if (index === undefined) enter(successor);
        else frame.lowest = Math.min(frame.lowest, index);
        continue;
      }
      path.pop();
      const caller = path.at(-1);
      if (caller) caller.lowest = Math.min(caller.lowest, frame.lowest);
      if (frame.lowest < frame.index) continue;
      const component = open.splice(open.lastIndexOf(frame.vertex));
      for (const member of component) order.set(member, Infinity);
      components.push(component);
    }
  }
  return components;
}
