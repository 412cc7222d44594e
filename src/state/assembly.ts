/** Each part is handed the services and the parts before it, so the types refuse an order that cannot work. */
export class Assembly<Parts> {
  readonly parts: Parts;

  constructor(parts: Parts) {
    this.parts = parts;
  }

  add<Part>(create: (parts: Parts) => Part): Assembly<Parts & Part> {
    return new Assembly({ ...this.parts, ...create(this.parts) });
  }
}
