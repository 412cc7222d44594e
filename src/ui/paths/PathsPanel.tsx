export { default } from "../solve/SpaceTimeMap.tsx";
