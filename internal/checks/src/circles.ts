/** Circles in a directed graph, each as the list of its nodes. There is at least one if the graph has any. */
export function circlesIn(graph: ReadonlyMap<string, readonly string[]>): string[][] {
  const circles: string[][] = [];
  const finished = new Set<string>();
  const path: string[] = [];
  const visit = (node: string): void => {
    if (finished.has(node)) return;
    if (path.includes(node)) {
      circles.push(path.slice(path.indexOf(node)));
      return;
    }
    path.push(node);
    for (const next of new Set(graph.get(node))) visit(next);
    path.pop();
    finished.add(node);
  };
  for (const node of graph.keys()) visit(node);
  return circles;
}
