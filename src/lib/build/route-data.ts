import { defineRouteMiddleware } from '@astrojs/starlight/route-data';

/** A lesson is too short to need a table of contents, and has a better use for the room. */
export const onRequest = defineRouteMiddleware(({ locals: { starlightRoute } }) => {
  if (starlightRoute.id.startsWith('learn/')) starlightRoute.toc = undefined;
});
