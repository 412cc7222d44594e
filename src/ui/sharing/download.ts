export const fileName = (name: string): string => `backwave-${name}`;

export function download(name: string, content: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: fileName(name) }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

export const downloadJson = (name: string, value: unknown, indent = 0): void =>
  download(`${name}.json`, `${JSON.stringify(value, null, indent)}\n`, "application/json");

export const downloadCsv = (name: string, text: string): void => download(`${name}.csv`, text, "text/csv");
