import { fetchFile } from "../../files/remote-file.ts";
import { useNotebook } from "../../notebook/store.ts";
import { parseScript } from "../../storage/formats/script.ts";
import { openAsNewNotebook } from "../../storage/notebooks.ts";
import { DEMOS } from "./catalogue.ts";

/** Opens a demo as a notebook of the user's own, with its data as dropped files. */
export async function openDemo(id: string): Promise<void> {
  const demo = DEMOS.find((each) => each.id === id);
  if (!demo) throw new Error(`there is none of that name. The demos are ${DEMOS.map((each) => each.id).join(", ")}`);
  useNotebook.setState({ opening: demo.title });
  try {
    const [script, ...data] = await Promise.all([
      fetchFile({ name: `${id}.R`, url: `demos/${id}.R` }),
      ...demo.files.map((name) => fetchFile({ name, url: `demos/data/${name}` })),
    ]);
    const files = data.map((content) => ({ path: content.name, content }));
    await openAsNewNotebook({ document: parseScript(await script.text()), files, origin: "own" });
  } finally {
    useNotebook.setState({ opening: null });
  }
}
