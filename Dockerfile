# docker build -t my-app .
# docker run -p 3000:3000 --env-file .env.local my-app

FROM node:26-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --no-audit --no-fund
COPY . .
# The one setting that a build fixes. The others are read when the container starts.
ARG NAVAI_ROUTES_FILE
ENV BUILD_STANDALONE=true NEXT_TELEMETRY_DISABLED=1
RUN npm run build

FROM node:26-slim
WORKDIR /app
ENV NODE_ENV=production HOSTNAME=0.0.0.0 PORT=3000
COPY --from=build --chown=node:node /app/.next/standalone ./
# The standalone folder leaves out these two. The speech models are in public/.
COPY --from=build --chown=node:node /app/.next/static ./.next/static
COPY --from=build --chown=node:node /app/public ./public
USER node
EXPOSE 3000
CMD ["node", "server.js"]
