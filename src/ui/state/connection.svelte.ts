/** Whether the window can reach the backend. */
export const connection = $state({ isLost: false });
