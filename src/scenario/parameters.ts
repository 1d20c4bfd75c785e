import type { ProblemSetting } from './search.ts';

/** The chosen generator's parameters that are single numbers. A study varies one as it would a `let` constant. */
export function parametersOf(setting: ProblemSetting): Record<string, number> {
  return Object.fromEntries(
    Object.entries(setting[setting.problem]).filter(([, value]) => typeof value === 'number'),
  ) as Record<string, number>;
}

export function withParameter<Setting extends ProblemSetting>(
  setting: Setting,
  name: string,
  value: number,
): Setting {
  return { ...setting, [setting.problem]: { ...setting[setting.problem], [name]: value } };
}
