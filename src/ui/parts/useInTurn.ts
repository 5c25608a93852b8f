import { useThrottled } from "./useThrottled";

export const useInTurn = <T>(value: T, _box: unknown): T => useThrottled(value, "panel");
