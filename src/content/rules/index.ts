import type { StaticRule } from './static-rule';

export const STATIC_RULES: readonly StaticRule[] = [];
