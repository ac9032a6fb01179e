// Importing this file loads the whole library.

import { explainAbsentFunctionsBy } from "../language/unknown-name.ts";
import { explainAbsent } from "./absent.ts";
import { registerFiles } from "./packages.ts";

registerFiles(import.meta.glob(["./*/**/*.ts", "!**/*.test.ts"], { eager: true }), "whole");
explainAbsentFunctionsBy(explainAbsent);
