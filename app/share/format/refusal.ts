/** Why a link or a bundle cannot be opened or made. The message follows a colon, and speaks of it as "it". */
export class Refusal extends Error {
  static damaged(): Refusal {
    return new Refusal("it is damaged or incomplete. It may have been cut short on its way, so ask for it again");
  }

  static newer(format: number): Refusal {
    return new Refusal(`it is in format ${format}, from a newer version of Bracket. Open it in the latest version`);
  }

  static tooLarge(maxBytes: number): Refusal {
    return new Refusal(`it is too large: it unpacks to more than the limit of ${formatLimit(maxBytes)}`);
  }

  static tooMuchText(maxBytes: number): Refusal {
    return new Refusal(`it is too large: its cells hold more than the limit of ${formatLimit(maxBytes)}`);
  }

  static tooMany(what: string, limit: number): Refusal {
    return new Refusal(`it is too large: it has more than the limit of ${limit.toLocaleString("en")} ${what}`);
  }

  static badName(name: string): Refusal {
    return new Refusal(`it has a file whose name is not allowed: ${JSON.stringify(name.slice(0, 80))}`);
  }
}

function formatLimit(bytes: number): string {
  return bytes >= 1e9 ? `${bytes / 1e9} GB` : `${bytes / 1e6} MB`;
}
