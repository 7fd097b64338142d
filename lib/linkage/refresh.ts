/** The function through which a module of a hot build reports its components and hooks. Its wrapper declares it. */
export const REFRESH_GLOBAL = "__reportToRefresh";
