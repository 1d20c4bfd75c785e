import { spellUniverse } from '../../kernel/spelling.ts';
import { universeOf } from '../../store/universe.ts';

// This stands apart from the facts of models, which the first screen does without.

export const universeFact = (text: string): string => `U = ${spellUniverse(universeOf(text))}`;
