/** Measures of a page's loading, shared with the benchmark. */

/** Fills up with the path of each script that the page or its worker loads. */
export function scriptsLoaded(page) {
  const scripts = [];
  page.context().on('request', (request) => {
    const path = new URL(request.url()).pathname.slice(1);
    if (path.endsWith('.js') && !scripts.includes(path)) scripts.push(path);
  });
  return scripts;
}

/** Every shift since the page opened, even those right after a tap, which the usual score forgives. */
export const layoutShift = (page) =>
  page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  });
