import type { Example } from "./example.ts";

const freePacket = (x: string): string => `exp((-${x}^2/2+i*k0*${x}-i*k0^2*t/2)/(1+i*t))`;

/** A free packet and its mirror images in walls at ±5, as many as reach the box by T. Each mirror changes the sign. */
const packetInBox = `(${["x", "(x+20)", "(x-20)", "(x+40)"].map(freePacket).join("+")}-${["(10-x)", "(-10-x)", "(30-x)"].map(freePacket).join("-")})/sqrt(1+i*t)`;

export const GALLERY: Example[] = [
  {
    id: "free-packet",
    title: "Free packet",
    watch:
      "A Gaussian packet with momentum and no force on it. It spreads as it moves, and its short waves run ahead.",
    problem: {
      dimension: 1,
      nu: 1,
      T: 1,
      window: 8,
      terminal: "exp(-x^2/2+2*i*x)",
      driver: "0",
      exact: "exp((-x^2/2+2*i*x-2*i*(T-t))/(1+i*(T-t)))/sqrt(1+i*(T-t))",
      slices: ["axis"],
    },
    withParameters: {
      parameters: { k0: { value: 2, min: -4, max: 4 } },
      terminal: "exp(-x^2/2+i*k0*x)",
      exact: "exp((-x^2/2+i*k0*x-i*k0^2/2*(T-t))/(1+i*(T-t)))/sqrt(1+i*(T-t))",
    },
    steps: 100,
  },
  {
    id: "coherent-state",
    title: "Harmonic well",
    watch:
      "A packet released from one side of a parabolic well. It swings to the other side and keeps its width all the way.",
    problem: {
      dimension: 1,
      nu: 1,
      T: 3.14,
      window: 5,
      terminal: "exp(-(x-1.5)^2/2)",
      driver: "-x^2/2*u",
      exact: "exp(-(x-1.5*cos((T-t)))^2/2-i*((T-t)/2+1.5*x*sin((T-t))-0.5625*sin(2*(T-t))))",
      slices: ["axis"],
    },
    withParameters: {
      parameters: { x0: { value: 1.5, min: -2.5, max: 2.5 } },
      terminal: "exp(-(x-x0)^2/2)",
      exact: "exp(-(x-x0*cos(T-t))^2/2-i*((T-t)/2+x0*x*sin(T-t)-x0^2/4*sin(2*(T-t))))",
    },
    steps: 400,
  },
  {
    id: "barrier",
    title: "Tunnelling",
    watch:
      "A packet meets a thin barrier about as high as its energy. A little over half gets through, and the rest ripples back.",
    problem: {
      dimension: 1,
      nu: 1,
      T: 2,
      window: 10,
      terminal: "exp(-(x+4)^2/2+3*i*x)",
      driver: "-4.5*exp(-4*x^2)*u",
      slices: ["axis"],
    },
    withParameters: {
      parameters: { V0: { value: 4.5, min: 0, max: 12 }, k0: { value: 3, min: 1, max: 5 } },
      terminal: "exp(-(x+4)^2/2+i*k0*x)",
      driver: "-V0*exp(-4*x^2)*u",
    },
    steps: 400,
  },
  {
    id: "dark-soliton",
    title: "Dark soliton",
    watch:
      "A repulsive nonlinearity holds a notch in a uniform wave. The modulus stands still while the phase turns.",
    problem: {
      dimension: 1,
      nu: 1,
      T: 1,
      window: 5,
      terminal: "tanh(x)",
      driver: "-abs(u)^2*u",
      exact: "tanh(x)*exp(-i*(T-t))",
      slices: ["axis"],
    },
    withParameters: {
      parameters: { A: { value: 1, min: 0.5, max: 2 } },
      terminal: "A*tanh(A*x)",
      exact: "A*tanh(A*x)*exp(-i*A^2*(T-t))",
    },
    steps: 100,
  },
  {
    id: "peregrine",
    title: "Rogue wave",
    watch:
      "Peregrine’s solution grows out of an almost level background. At t = 0 it peaks at three times that level.",
    problem: {
      dimension: 1,
      nu: 1,
      T: 1,
      window: 5,
      terminal: "(1-4*(1-2*i)/(5+4*x^2))*exp(-i)",
      driver: "abs(u)^2*u",
      exact: "(1-4*(1+2*i*((T-t)-1))/(1+4*x^2+4*((T-t)-1)^2))*exp(i*((T-t)-1))",
      slices: ["axis"],
    },
    withParameters: {
      parameters: { A: { value: 1, min: 0.5, max: 1.25 } },
      terminal: "A*(1-4*(1-2*i*A^2)/(1+4*A^2*x^2+4*A^4))*exp(-i*A^2)",
      exact: "A*(1-4*(1+2*i*A^2*(T-t-1))/(1+4*A^2*x^2+4*A^4*(T-t-1)^2))*exp(i*A^2*(T-t-1))",
    },
    steps: 400,
  },
  {
    id: "bound-state",
    title: "Breather",
    watch:
      "Two bound solitons squeeze into a spike and open out again. The paper’s scheme loses the wave here, and the symmetric one does not.",
    problem: {
      dimension: 1,
      nu: 1,
      T: 1.57,
      window: 5,
      terminal: "2*sech(x)",
      driver: "abs(u)^2*u",
      exact: "4*exp(i*(T-t)/2)*(cosh(3*x)+3*exp(4*i*(T-t))*cosh(x))/(cosh(4*x)+4*cosh(2*x)+3*cos(4*(T-t)))",
      slices: ["axis"],
    },
    withParameters: {
      parameters: { A: { value: 2, min: 0.5, max: 2.5 } },
      terminal: "A*sech(x)",
    },
    steps: 1600,
  },
  {
    id: "kink",
    title: "Kink",
    watch:
      "G has a corner, so this is a weak solution in the sense of Theorem 2.2. The corner vanishes at once and sends out fine ripples.",
    problem: {
      dimension: 1,
      nu: 1,
      T: 0.25,
      window: 5,
      terminal: "exp(-abs(x))",
      driver: "0",
      slices: ["axis"],
    },
    withParameters: {
      parameters: { a: { value: 1, min: 0.5, max: 2 } },
      terminal: "exp(-a*abs(x))",
    },
    steps: 200,
  },
  {
    id: "packet-2d",
    title: "2-D packet",
    watch:
      "A round packet drifts and spreads in the plane. In the map, hue is its phase and brightness its modulus.",
    problem: {
      dimension: 2,
      nu: 1,
      T: 0.5,
      window: 4,
      terminal: "exp(-(x1^2+x2^2)/2+i*x1)",
      driver: "0",
      exact: "exp((-(x1^2+x2^2)/2+i*x1-i*(T-t)/2)/(1+i*(T-t)))/(1+i*(T-t))",
      slices: ["axis"],
    },
    withParameters: {
      parameters: { k0: { value: 1, min: -3, max: 3 } },
      terminal: "exp(-(x^2+y^2)/2+i*k0*x)",
      exact: "exp((-(x^2+y^2)/2+i*k0*x-i*k0^2*(T-t)/2)/(1+i*(T-t)))/(1+i*(T-t))",
    },
    steps: 25,
  },
  {
    id: "collision",
    title: "Colliding solitons",
    watch:
      "Two solitons meet head on, flare into fringes, and come out with their shapes unchanged. Slide the phase to π, and they never touch in the middle.",
    problem: {
      dimension: 1,
      nu: 1,
      T: 3,
      window: 8,
      parameters: { v: { value: 2, min: 1, max: 3 }, phase: { value: 0, min: 0, max: 6.28 } },
      initial: "sech(x+3)*exp(i*v*x)+sech(x-3)*exp(i*(phase-v*x))",
      potential: "0",
      g: "-1",
      boundary: "open",
      slices: ["axis"],
    },
    steps: 800,
  },
  {
    id: "bounce",
    title: "Packet in a box",
    watch:
      "A packet bounces off one hard wall and then the other. At each it overlaps its own reflection, and breaks into fringes.",
    problem: {
      dimension: 1,
      nu: 1,
      T: 3,
      window: 5,
      parameters: { k0: { value: 6, min: 0, max: 8 } },
      initial: "exp(-x^2/2+i*k0*x)",
      potential: "0",
      g: "0",
      exact: packetInBox,
      boundary: "dirichlet",
      slices: ["axis"],
    },
    steps: 3200,
  },
];
