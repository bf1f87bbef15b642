import { defineRouteMiddleware } from '@astrojs/starlight/route-data';

export const onRequest = defineRouteMiddleware(({ locals: { starlightRoute } }) => {
  // Starlight would leave the home page without a menu.
  starlightRoute.hasSidebar = true;
  // A lesson is too short to need a table of contents, and has a better use for the room.
  if (starlightRoute.id.startsWith('learn/')) starlightRoute.toc = undefined;
  // The tools above the course in the menu are not its earlier pages.
  const { id, pagination } = starlightRoute;
  if (id.startsWith('learn/') && !pagination.prev?.href.includes('/learn/'))
    pagination.prev = undefined;
});
