const SMALL =
  "alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π " +
  "rho ρ sigma σ tau τ upsilon υ phi φ chi χ psi ψ omega ω";
const CAPITAL = "Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω";
const VARIANTS = "epsilon ϵ theta ϑ phi ϕ mu µ varepsilon ε varphi φ hbar ħ hbar ℏ ell ℓ";

/** Letters that TeX has a command for, each with that command's name. */
const LETTERS = [...`${SMALL} ${CAPITAL} ${VARIANTS}`.matchAll(/(\w+) (\S)/g)].map(([, word, letter]) => ({
  word,
  letter,
}));

/** "sigma" for both `sigma` and `σ`. */
export function greekWord(spelling: string): string | undefined {
  return LETTERS.find(({ word, letter }) => spelling === word || spelling === letter)?.word;
}

export function greekLetters(word: string): string[] {
  return LETTERS.filter((entry) => entry.word === word).map(({ letter }) => letter);
}
