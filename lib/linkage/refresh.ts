/** The function through which a module of a hot build reports its components and hooks. Its wrapper declares it. */
export const REFRESH_GLOBAL = "__reportToRefresh";

/**
 * A module reports through its function of this name the components that it only renders. Nothing but React calls
 * those, so they can be swapped without running the rest of the module again.
 */
export const SWAPPABLE_REPORTER = "__reportSwappable";
