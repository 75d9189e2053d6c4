export { errorsOnly } from "./reading";
