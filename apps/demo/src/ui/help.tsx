import type { JSX } from "preact";
import { Dialog } from "./controls/dialog.js";

const KEYS = [
  ["V B M W G O S T E", "Select, several, mirror, wall, polygon, portal, side, target, erase"],
  ["A", "Draw at any angle, or keep to the lattice's"],
  ["N P Ctrl+A", "Select the next item, the previous, or all; Shift adds"],
  ["← ↑ → ↓", "Move the selection or the crosshair; with Shift, pan"],
  ["Enter", "Put a point at the crosshair"],
  ["L R", "Switch the selected segment's left or right side"],
  ["Q X Y D", "Turn the selection, mirror it either way, duplicate it"],
  ["J", "Glue the two selected segments together, or unglue them"],
  ["Ctrl+C Ctrl+X Ctrl+V", "Copy, cut, paste; pasting a file or its text opens it"],
  ["Delete", "Delete the selection"],
  ["Esc", "End a chain of segments, or clear the selection"],
  ["+ − F", "Zoom in, zoom out, fit the maze"],
  ["Space", "Play or pause"],
  ["Ctrl+Z Ctrl+Y", "Undo, redo"],
];

export function Help({ onClose }: { onClose(): void }): JSX.Element {
  return (
    <Dialog title="How it works" onClose={onClose}>
      <p>
        A ray among mirrors may bounce more often than any computer could count. This page finds its fate all
        the same, exactly, in a time that depends on the mirrors and their digits, not on the bounces. The
        method is from David Eppstein's{" "}
        <a href="https://arxiv.org/abs/2206.11413">Reflections in an Octagonal Mirror Maze</a>; the tabs from
        Trapezoids to Curve show its steps.
      </p>
      <p>
        Drag anything to move it, and drag the background to pan. With Shift, drag a box or click to select
        several things. A corner takes all its segments along, unless Alt is held. To drag a corner from under
        the start, select one of its segments first. Scroll or pinch to zoom. A field takes a number of any
        size, such as <code>7/2</code>, <code>10^100+1</code>, <code>sqrt(2)</code> or <code>cos(72°)</code>.
        Click a shortened number to copy all of it. Your work stays in this browser, and earlier mazes are
        under Open, Recent work.
      </p>
      <dl class="facts keys">
        {KEYS.map(([keys, action]) => (
          <div key={keys}>
            <dt>
              {keys.split(" ").map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{action}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
