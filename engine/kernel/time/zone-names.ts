// Intl spells a zone's name out, where R shows the tz database's abbreviation, or the offset if that has none.

const NAMED_BY_INITIALS = new RegExp(
  `^(${[
    "Eastern|Central|Mountain|Pacific|Atlantic|Newfoundland|Greenwich Mean|British|Irish|Israel|India|Japan|Korean|China|Cuba",
    "Australian (Eastern|Central|Western)|New Zealand|South Africa|(Central|East|West) Africa|Samoa",
    "(Central|Eastern|Western) European",
  ].join("|")}) (Standard |Daylight |Summer )?Time$`,
);

const IRREGULAR = new Map([
  ["Coordinated Universal Time", "UTC"],
  ["Central European Standard Time", "CET"],
  ["Eastern European Standard Time", "EET"],
  ["Western European Standard Time", "WET"],
  ["West Africa Standard Time", "WAT"],
  ["Moscow Standard Time", "MSK"],
  ["Moscow Summer Time", "MSD"],
  ["Alaska Standard Time", "AKST"],
  ["Alaska Daylight Time", "AKDT"],
  ["Hawaii-Aleutian Standard Time", "HST"],
  ["Hawaii-Aleutian Daylight Time", "HDT"],
  ["Mexican Pacific Standard Time", "MST"],
  ["Mexican Pacific Daylight Time", "MDT"],
  ["Hong Kong Standard Time", "HKT"],
  ["Taipei Standard Time", "CST"],
  ["Pakistan Standard Time", "PKT"],
  ["Philippine Standard Time", "PST"],
  ["Chamorro Standard Time", "ChST"],
  ["Western Indonesia Time", "WIB"],
  ["Central Indonesia Time", "WITA"],
  ["Eastern Indonesia Time", "WIT"],
]);

export function abbreviationOf(longName: string): string | undefined {
  return IRREGULAR.get(longName) ?? (NAMED_BY_INITIALS.test(longName) ? longName.replace(/[^A-Z]/g, "") : undefined);
}

/** Seconds east of Greenwich as "+0530". */
export function offsetText(offset: number): string {
  const minutes = Math.floor(Math.abs(offset) / 60);
  return (offset < 0 ? "-" : "+") + String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, "0");
}

/** The zone that the user's machine is set to. */
export function systemZoneName(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone;
}
