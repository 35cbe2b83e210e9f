/** A gap this long between keystrokes is taken for the end of typing. */
export const AFTER_TYPING_MS = 300;
