// Stands in for binaries.ts in the single-file build.

import player from "../generated/player.wasm";
import toolbox from "../generated/toolbox.wasm";

export const playerBinary = async (): Promise<Uint8Array> => player;
export const toolboxBinary = async (): Promise<Uint8Array> => toolbox;
