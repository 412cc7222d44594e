export { absorb, multiply, sumPowers } from "./points";
export { setPlaces, transformColumns, transformRows } from "./transforms";
