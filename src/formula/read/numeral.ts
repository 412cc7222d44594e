export type Numeral = { value: number } | { readings: string[] } | undefined;

/**
 * Read digits with their points, commas and spaces, and an optional exponent.
 * Gives the possible readings where there are two, and nothing where there is none.
 * `whole` says that only a whole number fits, which settles "4,096" and "4.096".
 */
export function readNumeral(text: string, whole = false): Numeral {
  const [, digits, exponent = "0"] = /^([\d.,' ]*\d[.]?)(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  if (!digits) return undefined;
  const read = (plain: string): Numeral => ({ value: Number(`${plain}e${exponent}`) });

  const [, integer, mark, fraction] = /^([1-9]\d{0,2})([.,])(\d{3})$/.exec(digits) ?? [];
  if (mark && exponent === "0") {
    const decimal = String(Number(`${integer}.${fraction}`));
    const grouped = integer + fraction;
    if (whole && fraction !== "000") return read(grouped);
    if (mark === "," && whole) return read(grouped);
    if (mark === "," || whole) return { readings: [decimal, grouped] };
  }
  if (/^\d*[.,]?\d*$/.test(digits)) return read(digits.replace(",", "."));

  const [, groups, separator, point, decimals = ""] =
    /^([1-9]\d{0,2}(?=([.,' ]))(?:\2\d{3})+)(?:([.,])(\d+))?$/.exec(digits) ?? [];
  return groups && point !== separator ? read(`${groups.replaceAll(separator, "")}.${decimals}`) : undefined;
}
