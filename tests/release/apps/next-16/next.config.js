const config = { cacheComponents: true };

export default config;
