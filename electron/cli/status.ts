/** The command's exit statuses, other than 0. */
export const Status = { fault: 1, badInput: 2, stopped: 130 } as const;

export const OUT_OF_MEMORY = 'Out of memory. Try a smaller input, or other settings.';
