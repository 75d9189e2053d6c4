import { localDate } from "../core/dates";

export const today = (): string => localDate(new Date());
