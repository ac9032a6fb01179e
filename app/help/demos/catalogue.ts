export interface Demo {
  /** Its notebook is public/demos/ID.R, and its address `#demo=ID`. People keep links, so an ID never changes. */
  readonly id: string;
  readonly title: string;
  /** A taste of its code. */
  readonly taste: string;
  /** In public/demos/data/. */
  readonly files: readonly string[];
}

const demo = (id: string, title: string, taste: string, ...files: string[]): Demo => ({ id, title, taste, files });

/** In the order to read them in. */
export const DEMOS: readonly Demo[] = [
  demo("basics", "Rows, columns and groups", "DT[i, j, by]", "flights.csv"),
  demo("updates", "Updating by reference", "kg := grams / 1000", "penguins.csv"),
  demo("keys", "Keys, indices and order", "setkey(DT, origin)", "flights.csv"),
  demo("joins", "Joins and set operations", 'X[Y, on = "dest"]', "flights.csv", "airports.csv"),
  demo("reshaping", "Long and wide", "dcast(DT, city ~ year)", "weather.csv"),
  demo("sd", "Many columns with .SD", "lapply(.SD, median)", "penguins.csv"),
  demo("lists", "List columns and JSON", "events = list(.SD)", "earthquakes.json"),
  demo("programming", "Programming with names", 'env = list(f = "max")', "flights.csv"),
  demo("dates", "Dates and intervals", "foverlaps(east, west)", "weather.csv"),
  demo("files", "Reading messy files", 'fread(path, dec = ",")', "penguins_raw.csv", "wetter.csv"),
  demo("questions", "Common questions", "na.rm = TRUE", "penguins.csv"),
  demo("race", "A race on ten million rows", "rows <- 1e7"),
];
