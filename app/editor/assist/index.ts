import type { Extension } from "@codemirror/state";
import { completion } from "./completion.ts";
import { hint } from "./hint.ts";
import { hover } from "./hover.ts";
import { followVariables } from "./knowledge.ts";
import { signature } from "./signature.ts";
import { tints } from "./tints.ts";
import "./assist.css";

export { Preview } from "../preview/Preview.tsx";

export const forExpression: Extension = [followVariables, completion, hover, signature];

export const forCell: Extension = [forExpression, tints, hint];
