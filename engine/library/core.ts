// Importing this file loads what a dropped file and a first query are likely to need. It counts towards the first load.

import { registerFiles } from "./packages.ts";

registerFiles(
  import.meta.glob(
    [
      "./base/aggregate/*.ts",
      "./base/frames/extract.ts",
      "./base/language/{control-flow,functions,packages,quoting}.ts",
      "./base/matching/{ifelse,match,unique,which}.ts",
      "./base/maths/elementary.ts",
      "./base/objects/{attributes,classes,convert,missing-values}.ts",
      "./base/operators/*.ts",
      "./base/output/{cat,format,print}.ts",
      "./base/sorting/order.ts",
      "./base/subscript/*.ts",
      "./base/text/paste.ts",
      "./base/time/{convert,format,vector-methods}.ts",
      "./base/vectors/{combine,constants,construct,length,repeat,sequences}.ts",
      "./datatable/{construct,print,query}.ts",
      "./datatable/files/fread.ts",
      "./datatable/time/*.ts",
      "./stats/describe/centre.ts",
      "./utils/head.ts",
      "!**/*.test.ts",
    ],
    { eager: true },
  ),
  "core",
);
