import { copyBytes } from "../../../io/files.ts";
import { session } from "../../../language/session.ts";
import { invisible } from "../../../language/visibility.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { withInputFile } from "../../base/files/open-input.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

const signature = {
  url: arg.text,
  destfile: arg.text,
  method: arg.choice("auto", "libcurl"),
  quiet: arg.flag.or(false),
  mode: arg.choice("w", "wb", "a", "ab"),
};

export const builtins: Definitions = [
  define("download.file", signature, ({ url, destfile, quiet, mode }) =>
    withInputFile(url, (source) => {
      copyBytes(source, session().files.create(destfile, mode.startsWith("a")));
      if (!quiet) session().host.message(`Downloaded ${source.size} bytes.\n`);
      return invisible(IntegerVector.of(0));
    }),
  ),
];
