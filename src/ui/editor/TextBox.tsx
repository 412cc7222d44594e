import type { ComponentProps, ReactElement } from "react";

interface Props extends Omit<ComponentProps<"input">, "onChange"> {
  onChange(text: string): void;
}

/** A one-line box for a name, a number or a short formula, which a phone must not correct. */
export function TextBox({ onChange, ...props }: Props): ReactElement {
  return (
    <input
      className="code"
      spellCheck={false}
      autoCapitalize="off"
      autoComplete="off"
      autoCorrect="off"
      onChange={({ target }) => onChange(target.value)}
      {...props}
    />
  );
}
