export { blend, blendBackward, sigmoid, sine, softplus, tanh } from "./activations";
export { addGradient, dense, transpose } from "./products";
export { adam, addTimes, dotRows, scaleRows } from "./rows";
export { addPlaces, drawLattice, drawUniforms, moveBothWays, toNormals } from "./sample";
export { narrow, operateOnDoubles, widen } from "./doubles";
