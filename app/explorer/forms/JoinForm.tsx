import { type ReactNode, useEffect, useState } from "react";
import { findVariable, useVariables } from "../../engine/variables.ts";
import { areAlike, columnsOf, isAtomic, isText, joinableName, type TableColumn } from "../query/columns.ts";
import { joinedRowCount, matchCountsCode, overlapsCode, readMatchCounts } from "../query/match-counts.ts";
import type { Join, JoinKind, JoinPair } from "../query/steps.ts";
import { checkDistinct, columnNamed, type Draft, type FormProps, Unfinished } from "./draft.ts";
import { FormFrame } from "./FormFrame.tsx";
import { ColumnSelect, Figures, optionsOf, Rows, Select } from "./fields.tsx";

const MAX_ROWS = 2 ** 31 - 1;
const MAX_GUESSED_COLUMNS = 12;
const BLANK = { left: "", right: "" };

const KINDS = optionsOf<JoinKind>({
  left: "all rows here (left join)",
  inner: "only rows that match (inner join)",
  full: "all rows of both (full join)",
  anti: "only rows here without a match (anti join)",
});

export function JoinForm({ input, initial }: FormProps<Join>): ReactNode {
  const variables = useVariables((state) => state.variables);
  const tables = new Map(
    variables.flatMap(({ names, table }) => (table ? names.map((name) => [name, table] as const) : [])),
  );
  const columnsIn = (name: string): TableColumn[] => columnsOf(tables.get(name)?.columns ?? []);
  const here = input.columns.filter(isAtomic);
  const guess = (name: string): JoinPair[] => {
    const shared = here.find((left) =>
      columnsIn(name).some((right) => right.name === left.name && areAlike(left, right)),
    );
    return [shared ? { left: shared.name, right: shared.name } : BLANK];
  };

  const [table, setTable] = useState(
    initial?.table ?? [...tables.keys()].findLast((name) => name !== input.variable) ?? "",
  );
  const there = columnsIn(table);
  const [pairs, setPairs] = useState<readonly JoinPair[]>(
    initial?.pairs.map(({ left, right, rightPosition }) => ({
      left,
      right: there[rightPosition ?? -1]?.name ?? right,
    })) ?? guess(table),
  );
  const [keeps, setKeeps] = useState<JoinKind>(initial?.keeps ?? "left");

  const isBlank = pairs[0] === BLANK;

  // Where no name is shared, the text columns that share the most values are the likeliest pair.
  useEffect(() => {
    const [lefts, rights] = [input.columns, columnsOf(findVariable(table)?.table?.columns ?? [])].map((columns) =>
      columns.filter(isText).slice(0, MAX_GUESSED_COLUMNS),
    );
    const candidates = lefts.flatMap((left) => rights.map((right) => [left, right] as const));
    if (!isBlank || candidates.length === 0) return;
    let isWanted = true;
    const choose = (answer: readonly unknown[]): void => {
      const overlaps = answer.map(Number);
      const most = Math.max(...overlaps);
      const [left, right] = candidates[overlaps.indexOf(most)];
      if (isWanted && most > 0) setPairs((all) => all.with(0, { left: left.name, right: right.name }));
    };
    // Without a guess the user chooses.
    input.compute(overlapsCode(candidates, table)).then(choose, () => {});
    return () => {
      isWanted = false;
    };
  }, [input, table, isBlank]);

  const draft = async (): Promise<Draft> => {
    if (!tables.has(table))
      throw new Unfinished(tables.size > 1 ? "Choose a table." : "Open a second table first, or choose this one.");
    const lefts = pairs.map(({ left }) => columnNamed(input, left));
    const rights = pairs.map(({ right }) => columnNamed({ ...input, columns: there }, right));
    for (const side of [lefts, rights]) checkDistinct(side.map(({ name }) => name));
    const odd = lefts.findIndex((left, at) => !areAlike(left, rights[at]));
    if (odd >= 0)
      throw new Error(`“${lefts[odd].name}” and “${rights[odd].name}” differ in type. Convert one of them first.`);

    const counts = readMatchCounts(await input.compute(matchCountsCode(lefts, table, rights)));
    const rowCount = joinedRowCount(counts, keeps);
    if (rowCount > MAX_ROWS)
      throw new Error(`This would give ${rowCount.toLocaleString("en")} rows. Match on more columns.`);
    const joinPairs = rights.map(({ name, title, position }, at): JoinPair => {
      const right = joinableName(
        name,
        there.map((column) => column.name),
      );
      return { left: lefts[at].name, right, ...(right !== title && { rightPosition: position }) };
    });
    const multiplies =
      keeps !== "anti" && counts.repeatedHere > 0 && rowCount > Math.max(input.rowCount, counts.rowsThere);
    const figures = [
      ["Rows here with a match", counts.matchedHere],
      ["Rows here without one", counts.rowsHere - counts.matchedHere],
      [`Rows of ${table} with a match`, counts.matchedThere],
      [`Rows of ${table} without one`, counts.rowsThere - counts.matchedThere],
      ["Rows here with several matches", counts.repeatedHere],
      ["Rows in the result", rowCount],
    ] as const;
    return {
      step: { kind: "join", table, pairs: joinPairs, keeps, multiplies },
      outlook: (
        <>
          <Figures label="Match counts" figures={figures} />
          {keeps !== "anti" && counts.repeatedHere > 0 && (
            <p className="caution">A row with several matches is repeated for each.</p>
          )}
        </>
      ),
    };
  };

  const chooseTable = (name: string): void => {
    setTable(name);
    setPairs(guess(name));
  };
  return (
    <FormFrame draft={draft}>
      <Select
        label="Other table"
        options={[...tables.keys()].map((name) => [name, name])}
        value={table}
        onChange={chooseTable}
      />
      <Rows
        legend="Column here, and its match there"
        noun="pair"
        rows={pairs}
        blank={BLANK}
        least={1}
        onChange={setPairs}
      >
        {(pair, change, number) => (
          <>
            <ColumnSelect
              label={`Column here ${number}`}
              isBare
              columns={here}
              value={pair.left}
              onChange={(left) => change({ ...pair, left })}
            />
            <ColumnSelect
              label={`Column there ${number}`}
              isBare
              columns={there.filter(isAtomic)}
              value={pair.right}
              onChange={(right) => change({ ...pair, right })}
            />
          </>
        )}
      </Rows>
      <Select<JoinKind> label="Keep" options={KINDS} value={keeps} onChange={setKeeps} />
    </FormFrame>
  );
}
