/** Round to so many significant digits. */
export const toDigits = (value: number, digits: number): number => Number(value.toPrecision(digits));
