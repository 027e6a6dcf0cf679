export * from './tables/operators';
export * from './tables/outcomes';
export * from './tables/requests';
export * from './tables/screening';
export * from './tables/verifications';
export * from './tables/watchlists';
export * from './tables/webhooks';
export * from './tables/workspaces';
