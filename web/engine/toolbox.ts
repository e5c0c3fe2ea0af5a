// The module for editing, comparing, practising and exporting. It has its own memory, so it reads
// a scenario again for itself.

import { toolboxBinary } from "#binaries";
import instantiate, { Player } from "../generated/toolbox.js";
import { once } from "../util/async.ts";

export { applyEdit, Exercise, measure, Player, shuffled, svg } from "../generated/toolbox.js";

const loadToolbox: () => Promise<unknown> = once(() => instantiate({ module_or_path: toolboxBinary() }));

export default loadToolbox;

export function withPlayer<T>(text: string, use: (player: Player) => T): T {
  const player = new Player(text);
  try {
    return use(player);
  } finally {
    player.free();
  }
}
