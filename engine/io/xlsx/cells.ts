// What a sheet holds. The reader itself is loaded on demand, so what others need of it stands here.

/** A number that the sheet shows as a date or a time. */
export class DateCell {
  constructor(
    /** Since 1970, as if the sheet were in UTC. */
    readonly seconds: number,
    /** The number in the file. */
    readonly serial: number,
  ) {}
}

/** A blank cell, or one with an error such as #DIV/0!, is `undefined`. */
export type Cell = string | number | boolean | DateCell | undefined;

/** By column and then by row, both from 0. Either array may have holes. */
export type Cells = readonly (readonly Cell[] | undefined)[];

/** The position, from 0, of a column such as "AB". Digits after the letters are passed over. */
export function columnPosition(reference: string): number {
  let position = 0;
  for (let i = 0; reference.charCodeAt(i) > 0x40; i++) position = position * 26 + (reference.charCodeAt(i) & 0x1f);
  return position - 1;
}
